use serde_json::json;
use sidenote_library::commands::{Command, Merge};
use sidenote_library::duplicates::Finder;
use sidenote_library::plan::{Error, key};
use sidenote_model::citation::{EditedEntry, Span};
use sidenote_model::{Id, Note, Source};

use crate::support::{Library, article};

/// Two records of one work, and a note on the second that cites it.
fn stocked() -> (Library, [Id; 2], Id) {
    let mut library = Library::default();
    let first = Source { key: "a".into(), ..article("Tidal gates", json!({ "publisher": "Fen" })) };
    let second = Source {
        key: "b".into(),
        edited_entries: [("apa".into(), EditedEntry::default())].into(),
        ..article("Tidal Gates", json!({ "volume": "8" }))
    };
    let ids = [first, second].map(|source| library.put(source));
    let note =
        library.put(Note { body: "@b".into(), source: Some(ids[1].clone()), ..Note::default() });
    (library, ids, note)
}

fn sets(library: &Library) -> usize {
    let mut finder = Finder::default();
    library.live().iter().for_each(|source| finder.add_source(source));
    finder.sets().len()
}

#[test]
fn a_merge_takes_the_chosen_fields_and_rewrites_no_note() {
    let (mut library, ids, note) = stocked();
    let choices = ["title", "publisher"].map(|field| (field.into(), ids[1].clone())).into();
    library.run(Command::Merge(Merge { sources: ids.to_vec(), choices })).unwrap();
    let [merged] = &library.live::<Source>()[..] else { panic!("one source should be left") };
    assert_eq!(merged.data.item, article("Tidal Gates", json!({ "volume": "8" })).item);
    assert!(merged.data.edited_entries.contains_key("apa"));
    let Note { body, source, .. } = library.get::<Note>(&note).data;
    assert_eq!((body.as_str(), source.as_ref()), ("@b", Some(&ids[0])));
    assert_eq!(library.cited_by(&note), ["Tidal Gates"]);
}

#[test]
fn undoing_a_merge_keeps_what_was_done_since() {
    let (mut library, ids, note) = stocked();
    let mut expected = library.clone();
    let journal = library.run(Command::MergeCertain(vec![ids.to_vec()])).unwrap();
    for library in [&mut library, &mut expected] {
        library.edit(&ids[0], |source: &mut Source| source.item.set_text("issue", "2"));
        library.edit(&note, |note: &mut Note| note.body += " and more");
    }
    library.undo(&journal).unwrap();
    let state = |library: &Library| {
        Vec::from_iter(library.0.records.values().map(|it| (it.data.clone(), it.is_live())))
    };
    assert_eq!(state(&library), state(&expected));
}

#[test]
fn a_merge_is_not_half_undone_once_the_trash_is_emptied() {
    let (mut library, ids, _) = stocked();
    let journal = library.run(Command::MergeCertain(vec![ids.to_vec()])).unwrap();
    library.empty_trash();
    assert_eq!(library.undo(&journal), Err(Error::Erased));
}

#[test]
fn a_duplicate_out_of_the_trash_has_its_key_back() {
    let (mut library, ids, note) = stocked();
    library.run(Command::MergeCertain(vec![ids.to_vec()])).unwrap();
    library.run(Command::RestoreFromTrash(vec![key::<Source>(&ids[1])])).unwrap();
    assert!(library.get::<Source>(&ids[0]).data.other_keys.is_empty());
    assert_eq!(library.cited_by(&note), ["Tidal Gates"]);
}

#[test]
fn sources_called_different_are_neither_offered_nor_merged() {
    let (mut library, ids, _) = stocked();
    assert_eq!(sets(&library), 1);
    library.run(Command::MarkDistinct(ids.to_vec())).unwrap();
    library.run(Command::MergeCertain(vec![ids.to_vec()])).unwrap();
    assert_eq!((sets(&library), library.live::<Source>().len()), (0, 2));
}

#[test]
fn undoing_an_earlier_deletion_does_not_separate_a_later_merge() {
    let (mut library, ids, _) = stocked();
    let second = vec![key::<Source>(&ids[1])];
    let deletion = library.run(Command::Trash(second.clone())).unwrap();
    library.run(Command::RestoreFromTrash(second)).unwrap();
    library.run(Command::MergeCertain(vec![ids.to_vec()])).unwrap();
    library.undo(&deletion).unwrap();
    assert_eq!(library.live::<Source>().len(), 1);
}

#[test]
fn a_merged_chapter_does_not_take_over_its_books_page() {
    let book = "https://fen.example/book";
    let mut library = Library::default();
    let ids = ["https://fen.example/1", book]
        .map(|url| library.put(article("Glass eels", json!({ "type": "chapter", "URL": url }))));
    library.run(Command::MergeCertain(vec![ids.to_vec()])).unwrap();
    assert_eq!((library.live::<Source>().len(), library.source_at(book)), (1, None));
}

#[test]
fn a_merged_paper_keeps_the_page_that_its_duplicate_was_saved_from() {
    let url = "https://fen.example/paper";
    let paper = article("Glass eels", json!({ "type": "paper-conference", "URL": url }));
    let mut library = Library::default();
    let saved = Source { addresses: vec![url.into()], ..paper.clone() };
    let ids = [paper, saved].map(|source| library.put(source));
    library.run(Command::MergeCertain(vec![ids.to_vec()])).unwrap();
    assert_eq!(library.source_at(url).as_ref(), Some(&ids[0]));
}

#[test]
fn merging_all_leaves_a_set_in_which_the_user_typed_two_values() {
    let reword = |source: &mut Source, text: &str| {
        let spans = vec![Span { text: text.into(), ..Span::default() }];
        source.edited_entries.insert("apa".into(), EditedEntry { spans, ..EditedEntry::default() });
    };
    let correct = |source: &mut Source, text: &str| {
        source.item.set_text("abstract", text);
        source.edited.push("abstract".into());
    };
    for change in [&reword as &dyn Fn(&mut Source, &str), &correct] {
        let (mut library, ids, _) = stocked();
        ids.iter().for_each(|id| library.edit(id, |source| change(source, id)));
        library.run(Command::MergeCertain(vec![ids.to_vec()])).unwrap();
        assert_eq!((sets(&library), library.live::<Source>().len()), (1, 2));
    }
}
