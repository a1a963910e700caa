//! Filling a database's columns by their type and name.

use serde_json::{Map, Value, json};
use sidenote_model::item::without_markup;

use super::blocks::{is_link, runs};
use crate::clip::Clip;
use crate::found::string;

pub fn map(schema: &Value, clip: &Clip) -> Value {
    let filled = schema.as_object().into_iter().flatten().filter_map(|(name, column)| {
        let kind = string(&column["type"]);
        Some((
            name.clone(),
            json!({ kind: value(kind, name.trim().to_lowercase().as_str(), clip)? }),
        ))
    });
    filled.collect::<Map<_, _>>().into()
}

fn value(kind: &str, name: &str, clip: &Clip) -> Option<Value> {
    // An option's name may hold no comma, and 100 UTF-16 units.
    let option = |name: &String| {
        let mut units = 0;
        let fits = |c: &char| {
            units += c.len_utf16();
            units <= 100
        };
        json!({ "name": name.replace(',', " ").chars().take_while(fits).collect::<String>() })
    };
    let rich = |text: &str| runs(text).into_iter().take(100).collect::<Value>();
    Some(match (kind, name) {
        ("title", _) => rich(&clip.title),
        ("url", "doi") => {
            format!("https://doi.org/{}", crate::http::encode_path(&clip.item.text("DOI")?)).into()
        }
        ("url", "url" | "link" | "source" | "address" | "website") => {
            clip.url.clone().filter(|url| is_link(url))?.into()
        }
        ("multi_select", "tags" | "tag" | "keywords" | "topics") => {
            clip.tags.iter().take(100).map(option).collect()
        }
        ("multi_select", "author" | "authors") => {
            clip.authors().iter().take(100).map(option).collect()
        }
        ("date", "date" | "published" | "issued" | "publication date") => {
            json!({ "start": clip.item.date("issued").filter(|date| date.day.is_some())?.to_string() })
        }
        ("number", _) => text(name, clip)?.parse::<i64>().ok()?.into(),
        ("select", _) => option(&text(name, clip)?),
        ("rich_text", _) => rich(&text(name, clip)?),
        _ => return None,
    })
}

fn text(name: &str, clip: &Clip) -> Option<String> {
    let text = match name {
        "author" | "authors" => clip.authors().join(", "),
        "year" => clip.item.year()?.to_string(),
        "citation" | "reference" => clip.citation.clone(),
        "url" | "link" => clip.url.clone()?,
        "tags" | "keywords" => clip.tags.join(", "),
        "doi" => clip.item.text("DOI")?,
        "journal" | "publication" | "venue" => clip.item.text("container-title")?,
        "pages" => clip.item.text("page")?,
        "abstract" | "publisher" | "volume" | "issue" => clip.item.text(name)?,
        _ => return None,
    };
    Some(without_markup(&text)).filter(|text| !text.is_empty())
}
