//! The first line is a query, and the rest a note to search.

#![no_main]

use sidenote_library::view::{Scope, View};
use sidenote_model::{Note, Record};
use sidenote_search::{Document, Index, snippet};

libfuzzer_sys::fuzz_target!(|input: &str| {
    let (typed, body) = input.split_once('\n').unwrap_or((input, input));
    let note = Note { body: body.into(), tags: vec![typed.into()], ..Note::default() };
    let mut index = Index::default();
    // The second update merges two segments.
    for id in ["a", "b"] {
        let record = Record { id: id.into(), data: note.clone(), ..Record::default() };
        index.update(vec![Document::note(&record)]);
    }
    let (total, _) = index.list(&View::searching(Scope::Everything, typed), 0..1);
    assert_ne!(total, 1, "only one of two equal notes was found");

    let shown: String = snippet(body, typed).into_iter().map(|(run, _)| run).collect();
    assert!(body.contains(shown.trim_start_matches('…')));
});
