//! Indexing and searching text of every script.

use serde_json::json;
use sidenote_library::view::{Scope, View};
use sidenote_search::{Document, Index, Segment, note_text, snippet, source_text};
use sidenote_test_text::{Syntax, check, check_few, item, long_text, offset, text, word};

use super::{listed, record};

const QUERIES: Syntax = &["\"", "“", "”", "tag:", "author:", "year:", "2020", "-", "..", " ", "\n"];

#[test]
fn a_word_of_any_script_is_found_and_marked() {
    check((text(QUERIES), word(), text(QUERIES)), |(before, word, after)| {
        let note = record("note", json!({ "body": format!("{before} {word} {after}") }));
        let mut index = Index::default();
        index.update(vec![Document::note(&note)]);
        for typed in [format!("\"{word}\""), word] {
            assert_eq!(listed(&index, &View::searching(Scope::Notes, &typed)), ["note"]);
            let runs = snippet(&note_text(&note.data), &typed);
            assert!(runs.iter().any(|(_, is_match)| *is_match));
        }
    });
}

#[test]
fn a_snippet_is_a_piece_of_the_text() {
    check((text(QUERIES), long_text(QUERIES, 200)), |(typed, rest)| {
        let text = format!("{rest}{typed}{rest}");
        let shown: String = snippet(&text, &typed).into_iter().map(|(run, _)| run).collect();
        assert!(text.contains(shown.trim_start_matches('…')));
    });
}

#[test]
fn a_stored_index_gives_any_page_of_any_query() {
    let inputs = (item(QUERIES), text(QUERIES), offset(), offset());
    check_few(inputs, |(item, typed, start, end)| {
        let source = record("source", json!({ "item": item, "tags": [typed] }));
        assert!(source_text(&source.data, &typed).contains(&typed));
        let mut index = Index::default();
        index.update(vec![Document::source(&source, &typed), Document::removed(&typed)]);
        let stored = index.segments().map(|(serial, segment)| (serial, segment.to_bytes()));
        let loaded = Index::from_segments(
            stored.map(|(serial, bytes)| (serial, Segment::from_bytes(&bytes).unwrap())),
        );
        let view = View::searching(Scope::Everything, &typed);
        assert_eq!(loaded.list(&view, start..end), index.list(&view, start..end));
    });
}
