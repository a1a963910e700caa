//! Names the fault in a broken style, with its line.

use std::str::FromStr;

use citationberg::XmlDeError;
use citationberg::taxonomy::{Kind, Term, Variable};
use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};
use serde_json::from_value;

use crate::Error;

/// The parser recurses, and wasm's stack is small. Real styles stay under 20.
const DEEPEST: usize = 40;

pub fn well_formed(xml: &str) -> Result<(), Error> {
    let mut reader = Reader::from_str(xml);
    let (mut depth, mut has_root) = (0, false);
    loop {
        let event = reader.read_event().map_err(|error| Error::Xml {
            line: line_at(xml, reader.error_position()),
            fault: error.to_string().replace("ill-formed document: ", ""),
        })?;
        if let (Event::Start(tag) | Event::Empty(tag), false) = (&event, has_root) {
            if tag.local_name().as_ref() != b"style" {
                return Err(Error::NotAStyle);
            }
            has_root = true;
        }
        match event {
            Event::Start(_) if depth == DEEPEST => return Err(Error::TooLarge),
            Event::Start(_) => depth += 1,
            Event::End(_) => depth = depth.saturating_sub(1),
            Event::Eof if !has_root => return Err(Error::NotAStyle),
            Event::Eof if depth == 0 => return Ok(()),
            Event::Eof => {
                let fault = "the file ends before its elements are closed".into();
                return Err(Error::Xml { line: xml.lines().count(), fault });
            }
            _ => {}
        }
    }
}

/// Citationberg reports an unknown name only as a failure to match, so look for the name.
pub fn explain(xml: &str, error: &XmlDeError) -> Error {
    let mut reader = Reader::from_str(xml);
    loop {
        match reader.read_event() {
            Ok(Event::Start(tag) | Event::Empty(tag)) => {
                if let Some(fault) = unknown_name(&tag) {
                    let line = line_at(xml, reader.buffer_position());
                    return Error::Invalid(format!("line {line}: {fault}"));
                }
            }
            Ok(Event::Eof) | Err(_) => break,
            Ok(_) => {}
        }
    }
    let fault = error.source.to_string().replace("variant", "name").replace("field", "part");
    let path = error.path.iter().flat_map(|path| path.iter()).map(ToString::to_string);
    let place: Vec<_> = path.filter(|step| step.starts_with(char::is_alphabetic)).collect();
    Error::Invalid(match place.is_empty() {
        true => fault,
        false => format!("in <{}>: {fault}", place.join("> <")),
    })
}

fn unknown_name(tag: &BytesStart) -> Option<String> {
    tag.attributes().flatten().find_map(|attribute| {
        let value = String::from_utf8_lossy(&attribute.value);
        let mut names = value.split_whitespace();
        let (what, name) = match attribute.key.as_ref() {
            b"variable" => {
                ("variable", names.find(|name| from_value::<Variable>((*name).into()).is_err())?)
            }
            b"type" => ("type", names.find(|name| Kind::from_str(name).is_err())?),
            b"term" if from_value::<Term>(value.as_ref().into()).is_err() => {
                ("term", value.as_ref())
            }
            _ => return None,
        };
        Some(format!("there is no {what} \"{name}\""))
    })
}

fn line_at(xml: &str, offset: u64) -> usize {
    1 + xml.bytes().take(offset as usize).filter(|byte| *byte == b'\n').count()
}
