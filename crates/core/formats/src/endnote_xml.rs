//! EndNote's XML, read by giving each element its RIS tag.

use quick_xml::Reader;
use quick_xml::events::Event;

use crate::import::{Import, Lines, ReadError};
use crate::tagged::Tags;
use crate::{limits, ris};

/// An element, or its parent and itself where the name alone does not tell.
#[rustfmt::skip]
const AS_RIS: [(&str, &str); 26] = [
    ("authors/author", "AU"), ("secondary-authors/author", "A2"), ("title", "TI"), ("secondary-title", "T2"), ("tertiary-title", "T3"),
    ("short-title", "ST"), ("periodical/full-title", "JF"), ("pages", "SP"), ("volume", "VL"), ("number", "IS"), ("edition", "ET"),
    ("keyword", "KW"), ("year", "PY"), ("pub-dates/date", "DA"), ("pub-location", "CY"), ("publisher", "PB"), ("isbn", "SN"),
    ("electronic-resource-num", "DO"), ("abstract", "AB"), ("notes", "N1"), ("related-urls/url", "UR"), ("web-urls/url", "UR"),
    ("label", "ID"), ("work-type", "M3"), ("language", "LA"), ("access-date", "Y2"),
];

pub fn read(xml: &str) -> Result<Import, ReadError> {
    let (mut import, mut lines) = (Import::new("EndNote XML"), Lines::new(xml));
    let starts: Vec<usize> = xml
        .match_indices("<record")
        .map(|(at, _)| at)
        .filter(|at| xml[at + 7..].starts_with(['>', ' ', '\n']))
        .collect();
    for (index, &start) in starts.iter().enumerate() {
        let line = lines.at(start);
        match record(&xml[start..starts.get(index + 1).copied().unwrap_or(xml.len())], line)? {
            Ok(tags) if tags.0.len() > 1 => import.add(ris::source(&tags), Vec::new()),
            Ok(_) => import.report_lost_entry(line, "This record has none of EndNote’s fields."),
            Err(reason) => {
                import.report_lost_entry(line, format!("This record is not valid XML: {reason}."))
            }
        }
    }
    if starts.is_empty() && !xml.contains("<records") {
        Err(ReadError::Unknown)
    } else {
        Ok(import)
    }
}

/// The outer error ends the import. The inner one costs only this record.
fn record(xml: &str, line: usize) -> Result<Result<Tags<'static>, String>, ReadError> {
    let mut reader = Reader::from_str(xml);
    let (mut tags, mut path, mut text) = (Tags::default(), Vec::<String>::new(), String::new());
    loop {
        match reader.read_event() {
            Ok(Event::Start(element) | Event::Empty(element))
                if element.name().as_ref() == b"ref-type" =>
            {
                let name = element
                    .try_get_attribute("name")
                    .ok()
                    .flatten()
                    .map(|name| String::from_utf8_lossy(&name.value).into_owned());
                tags.0.push(("TY", name.unwrap_or_else(|| "JOUR".into())));
            }
            Ok(Event::Start(element)) if element.name().as_ref() != b"style" => {
                path.push(String::from_utf8_lossy(element.name().as_ref()).into_owned());
                text.clear();
                if path.len() > limits::MOST_NESTING {
                    return Err(ReadError::TooDeep(line));
                }
            }
            Ok(Event::Text(run)) => {
                text.push_str(&run.unescape().unwrap_or_else(|_| String::from_utf8_lossy(&run)))
            }
            Ok(Event::CData(run)) => text.push_str(&String::from_utf8_lossy(&run)),
            Ok(Event::End(element))
                if ![&b"style"[..], b"ref-type"].contains(&element.name().as_ref()) =>
            {
                let name = path.pop().unwrap_or_default();
                let Some(parent) = path.last() else { return Ok(Ok(tags)) };
                let nested = format!("{parent}/{name}");
                let tag = AS_RIS.iter().find(|(known, _)| *known == name || *known == nested);
                tags.0.extend(tag.map(|(_, tag)| (*tag, text.trim().replace('\r', "\n"))));
                text.clear();
            }
            Ok(Event::Eof) => return Ok(Err("it is never closed".into())),
            Err(error) => return Ok(Err(error.to_string())),
            Ok(_) => {}
        }
    }
}
