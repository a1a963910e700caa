//! A page's text, with the size it is set in.

use std::collections::BTreeMap;

use lopdf::{Document, Object, ObjectId};
use sidenote_model::markup::collapse;

/// A kern wider than this, in thousandths of the font's size, is a space between words.
const WORD_GAP: f32 = 180.0;

pub struct Run {
    pub text: String,
    size: f32,
}

pub fn runs(document: &Document, page: ObjectId) -> Option<Vec<Run>> {
    let fonts = document.get_page_fonts(page).ok()?;
    let encodings: BTreeMap<_, _> = fonts
        .iter()
        .filter_map(|(name, font)| Some((name.as_slice(), font.get_font_encoding(document).ok()?)))
        .collect();
    let (mut runs, mut encoding, mut size, mut scale) = (Vec::new(), None, 0.0, 1.0);
    for operation in document.get_and_decode_page_content(page).ok()?.operations {
        let number = |index: usize| {
            operation
                .operands
                .get(index)
                .and_then(|operand| operand.as_float().ok())
                .unwrap_or_default()
        };
        let piece = |operand: &Object| match operand {
            Object::String(bytes, _) => encoding
                .and_then(|encoding| Document::decode_text(encoding, bytes).ok())
                .unwrap_or_else(|| String::from_utf8_lossy(bytes).into_owned()),
            kern if kern.as_float().is_ok_and(|kern| kern < -WORD_GAP) => " ".into(),
            _ => String::new(),
        };
        let text = match operation.operator.as_str() {
            "Tj" | "TJ" => operation
                .operands
                .iter()
                .flat_map(|operand| {
                    operand.as_array().map_or(std::slice::from_ref(operand), Vec::as_slice)
                })
                .map(piece)
                .collect(),
            "'" | "\"" => format!(" {}", operation.operands.last().map(piece).unwrap_or_default()),
            "Td" | "TD" if number(1) != 0.0 => " ".into(),
            "T*" | "ET" => " ".into(),
            "Tm" => {
                // Text on its side, such as a stamp in the margin, has no height here.
                scale = number(3).abs();
                " ".into()
            }
            "Tf" => {
                encoding =
                    operation.operands.first().and_then(|name| encodings.get(name.as_name().ok()?));
                size = number(1);
                continue;
            }
            "BT" => {
                scale = 1.0;
                continue;
            }
            _ => continue,
        };
        runs.push(Run { text, size: size * scale });
    }
    Some(runs)
}

/// The first stretch of words in the largest type.
pub fn largest(runs: &[Run]) -> Option<String> {
    let is_words =
        |run: &&Run| run.text.trim().chars().count() > 3 && !run.text.starts_with("arXiv:");
    let size = runs.iter().filter(is_words).map(|run| run.size).max_by(f32::total_cmp)?;
    let is_that_size = |run: &Run| (run.size - size).abs() < 0.3;
    let stretch = runs
        .iter()
        .skip_while(|run| !is_that_size(run) || run.text.trim().is_empty())
        .take_while(|run| is_that_size(run) || run.text.trim().is_empty());
    Some(collapse(&stretch.map(|run| run.text.as_str()).collect::<String>()))
}
