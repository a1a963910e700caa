//! The requests that put a citation or a bibliography into a document. Both are safe to plan twice.

use std::ops::Range;

use serde_json::{Value, json};
use sidenote_model::citation::Span;

use super::{Document, index, ranges, runs};
use crate::found::each;

pub(super) const BIBLIOGRAPHY: &str = "sidenote-bibliography";

/// Replaces the first `{cite}`, or else ends the text. `id` names the citation's range.
pub fn citation(document: &Document, id: &str, spans: &[Span]) -> Vec<Value> {
    let (name, tabs) = (format!("sidenote-citation-{id}"), document.tabs());
    let Some(&first) =
        tabs.first().filter(|_| tabs.iter().all(|tab| ranges(tab, &name).is_empty()))
    else {
        return Vec::new();
    };
    let (mut edit, at) = match marker(&tabs, "{cite}") {
        Some((tab, marker)) => Edit::replacing(tab, &[marker]),
        None => {
            let before_bibliography = ranges(first, BIBLIOGRAPHY)
                .first()
                .map(|range| range.start.saturating_sub(1).max(1));
            let (mut edit, at) = (Edit::on(first), before_bibliography.unwrap_or(end_of(first)));
            edit.insert(at, " ");
            (edit, at + 1)
        }
    };
    edit.write(at, spans, &name);
    edit.requests
}

/// Replaces the last bibliography, or else the first `{bibliography}`, or else ends the text.
pub fn bibliography(document: &Document, spans: &[Span], hanging_indent: bool) -> Vec<Value> {
    let tabs = document.tabs();
    let Some(&first) = tabs.first() else { return Vec::new() };
    let known = tabs
        .iter()
        .map(|tab| (*tab, ranges(tab, BIBLIOGRAPHY)))
        .find(|(_, pieces)| !pieces.is_empty());
    let (mut edit, at) = match (known, marker(&tabs, "{bibliography}")) {
        (Some((tab, pieces)), _) => {
            let (mut edit, at) = Edit::replacing(tab, &pieces);
            edit.requests.insert(0, json!({ "deleteNamedRange": { "name": BIBLIOGRAPHY } }));
            (edit, at)
        }
        (None, Some((tab, marker))) => Edit::replacing(tab, &[marker]),
        (None, None) => {
            let mut edit = Edit::on(first);
            edit.insert(end_of(first), "\n");
            (edit, end_of(first) + 1)
        }
    };
    let range = edit.write(at, spans, BIBLIOGRAPHY);
    let points = |magnitude: u8| json!({ "magnitude": magnitude, "unit": "PT" });
    let style = json!({ "namedStyleType": "NORMAL_TEXT", "indentFirstLine": points(0), "indentStart": points(if hanging_indent { 36 } else { 0 }) });
    // Before the text's styles, which a paragraph's named style would reset.
    let place = edit
        .requests
        .iter()
        .position(|request| request.get("updateTextStyle").is_some())
        .unwrap_or_default();
    let fields = "namedStyleType,indentFirstLine,indentStart";
    edit.requests.insert(place, json!({ "updateParagraphStyle": { "range": range, "paragraphStyle": style, "fields": fields } }));
    edit.requests
}

struct Edit {
    tab: Value,
    requests: Vec<Value>,
}

impl Edit {
    fn on(tab: &Value) -> Self {
        Self { tab: tab["tabProperties"]["tabId"].clone(), requests: Vec::new() }
    }

    /// Deletes the pieces, and nothing between them. Answers with where the first was.
    fn replacing(tab: &Value, pieces: &[Range<usize>]) -> (Self, usize) {
        let mut edit = Self::on(tab);
        let deletable = pieces.iter().rev().map(|piece| piece.start..piece.end.min(end_of(tab)));
        for piece in deletable.filter(|piece| !piece.is_empty()) {
            edit.requests.push(json!({ "deleteContentRange": { "range": edit.range(piece) } }));
        }
        (edit, pieces.first().map_or(1, |piece| piece.start))
    }

    fn insert(&mut self, at: usize, text: &str) {
        self.requests.push(json!({ "insertText": { "location": { "index": at, "tabId": self.tab }, "text": text } }));
    }

    fn write(&mut self, at: usize, spans: &[Span], name: &str) -> Value {
        // Docs drops these without a word, which would shift every later index.
        let is_dropped =
            |c| matches!(c, '\0'..='\u{8}' | '\u{c}'..='\u{1f}' | '\u{e000}'..='\u{f8ff}');
        let texts: Vec<_> = spans.iter().map(|span| span.text.replace(is_dropped, "")).collect();
        let whole = self.range(at..at + units(&texts.concat()));
        self.insert(at, &texts.concat());
        self.style(whole.clone(), &Span::default());
        let mut start = at;
        for (span, text) in spans.iter().zip(&texts) {
            if !text.is_empty() && *span != (Span { text: span.text.clone(), ..Span::default() }) {
                self.style(self.range(start..start + units(text)), span);
            }
            start += units(text);
        }
        self.requests.push(json!({ "createNamedRange": { "name": name, "range": whole } }));
        whole
    }

    fn style(&mut self, range: Value, span: &Span) {
        let offset = if span.superscript {
            "SUPERSCRIPT"
        } else if span.subscript {
            "SUBSCRIPT"
        } else {
            "NONE"
        };
        let style = json!({ "italic": span.italic, "bold": span.bold, "underline": span.underline, "smallCaps": span.small_caps, "baselineOffset": offset });
        let fields = "italic,bold,underline,smallCaps,baselineOffset";
        self.requests.push(
            json!({ "updateTextStyle": { "range": range, "textStyle": style, "fields": fields } }),
        );
    }

    fn range(&self, range: Range<usize>) -> Value {
        json!({ "startIndex": range.start, "endIndex": range.end, "tabId": self.tab })
    }
}

fn marker<'a>(tabs: &[&'a Value], marker: &str) -> Option<(&'a Value, Range<usize>)> {
    tabs.iter().find_map(|tab| {
        let mut runs = runs(&tab["documentTab"]["body"]).into_iter();
        let start =
            runs.find_map(|(start, text)| Some(start + units(text.split_once(marker)?.0)))?;
        Some((*tab, start..start + marker.len()))
    })
}

/// Before the last newline, which can be neither passed nor deleted.
fn end_of(tab: &Value) -> usize {
    let last = each(&tab["documentTab"]["body"]["content"]).last();
    last.map_or(1, |part| index(&part["endIndex"]).saturating_sub(1).max(1))
}

fn units(text: &str) -> usize {
    text.encode_utf16().count()
}
