use serde_json::json;
use sidenote_library::commands::{Command, Merge};
use sidenote_library::duplicates::Finder;
use sidenote_library::plan::{Error, key};
use sidenote_model::citation::EditedEntry;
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
