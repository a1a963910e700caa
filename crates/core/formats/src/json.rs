//! CSL-JSON, and the sources in a backup.

use serde_json::Value;
use sidenote_model::backup::{self, Backup};
use sidenote_model::{Entity, Item, Source};

use crate::import::{Import, Lines, ReadError};
use crate::keys::Keys;
use crate::{fields, limits};

pub fn is_json(start: &str) -> bool {
    let inner = start.trim_start_matches(['[', '{', ' ', '\n', '\t']);
    start.starts_with(['[', '{']) && (inner.is_empty() || inner.starts_with(['"', ']', '}']))
}

pub fn read(text: &str) -> Result<Import, ReadError> {
    let objects = objects(text)?;
    let mut import = Import::new("CSL-JSON");
    if text.trim_start().starts_with('{')
        && objects.len() == 1
        && text.contains(&format!("\"{}\"", backup::FORMAT))
    {
        import.format = crate::BACKUP;
        for record in Backup::parse(text)?
            .records
            .iter()
            .filter(|record| record.kind == Source::KIND && record.is_live())
        {
            match record.typed::<Source>() {
                Ok(record) => import.add(record.data, Vec::new()),
                Err(error) => import
                    .report_lost_entry(1, format!("The source {} is damaged: {error}.", record.id)),
            }
        }
        return Ok(import);
    }
    for (line, object) in objects {
        match serde_json::from_str::<Item>(object) {
            Ok(mut item) => match item.0.remove("items") {
                Some(Value::Array(items)) => items
                    .into_iter()
                    .filter_map(|item| serde_json::from_value(item).ok())
                    .for_each(|item| add(&mut import, line, item)),
                _ => add(&mut import, line, item),
            },
            Err(error) => {
                let reason = error.to_string();
                let reason = reason.split(" at line ").next().unwrap_or_default();
                import.report_lost_entry(
                    line + error.line().saturating_sub(1),
                    format!("This item is not valid JSON: {reason}."),
                );
            }
        }
    }
    Ok(import)
}

pub fn write(sources: &[Source]) -> String {
    let mut keys = Keys::default();
    let item = |source: &Source| {
        let mut item = source.item.clone();
        item.set_text("id", &keys.take(source));
        item.set_text("citation-key", &source.key);
        item.set_text(
            "keyword",
            &source.tags.join(if source.tags.iter().any(|tag| tag.contains(',')) {
                "; "
            } else {
                ", "
            }),
        );
        item
    };
    serde_json::to_string_pretty(&sources.iter().map(item).collect::<Vec<_>>()).unwrap_or_default()
        + "\n"
}

fn add(import: &mut Import, line: usize, mut item: Item) {
    if !["title", "type", "author", "DOI"].iter().any(|field| item.0.contains_key(*field)) {
        return import.report_lost_entry(
            line,
            "This is not a CSL-JSON item: it has no type, title, author or DOI.",
        );
    }
    // Zotero's ids are addresses, and others' are row numbers. Neither is a citation key.
    let id = item.text("id").filter(|id| !id.contains('/') && id.contains(char::is_alphabetic));
    let key = item.text("citation-key").or(id).unwrap_or_default();
    let tags = fields::keywords(&item.text("keyword").unwrap_or_default());
    ["id", "citation-key", "keyword"].into_iter().for_each(|field| item.set(field, None));
    import.add(Source { item, key, tags, ..Source::default() }, Vec::new());
}

/// The outermost objects with their lines, found without parsing, so that a bad one costs no other.
fn objects(text: &str) -> Result<Vec<(usize, &str)>, ReadError> {
    let (mut objects, mut lines) = (Vec::new(), Lines::new(text));
    let (mut braces, mut depth, mut start) = (0usize, 0usize, 0);
    let (mut in_string, mut is_escaped) = (false, false);
    for (index, byte) in text.bytes().enumerate() {
        match byte {
            _ if is_escaped => is_escaped = false,
            b'\\' if in_string => is_escaped = true,
            b'"' => in_string = !in_string,
            b'\n' => in_string = false,
            b'{' | b'[' if !in_string => {
                start = if braces == 0 { index } else { start };
                (braces, depth) = (braces + usize::from(byte == b'{'), depth + 1);
                if depth > limits::MOST_NESTING {
                    return Err(ReadError::TooDeep(lines.at(index)));
                }
            }
            b'}' | b']' if !in_string => {
                if byte == b'}' && braces == 1 {
                    objects.push((lines.at(start), &text[start..=index]));
                }
                (braces, depth) =
                    (braces.saturating_sub(usize::from(byte == b'}')), depth.saturating_sub(1));
            }
            _ => {}
        }
    }
    objects.extend((braces > 0).then(|| (lines.at(start), &text[start..])));
    Ok(objects)
}
