use sidenote_library::commands::RestoreCounts;
use sidenote_library::commands::RestoreMode::{Merge, Replace};
use sidenote_library::plan::{Error, key};
use sidenote_model::backup::Backup;
use sidenote_model::note::Cornell;
use sidenote_model::source::Progress;
use sidenote_model::{Note, Source};

use crate::support::{Library, keyed};

fn title(library: &Library, id: &str) -> String {
    library.get::<Source>(id).data.display_title()
}

#[test]
fn a_part_of_a_library_replaces_nothing() {
    let mut library = Library::default();
    library.write("Mine");
    assert_eq!(library.restore(&Backup::new(0, Vec::new()), Replace), Err(Error::PartialBackup));
}

#[test]
fn two_libraries_with_one_key_each_keep_their_citations() {
    for mode in [Merge, Replace] {
        let (mut ours, mut theirs) = (Library::named("a"), Library::named("b"));
        let (marsh, our_note) = (ours.add(keyed("k", "Marsh")), ours.write("[@k]"));
        let (gates, their_note) = (theirs.add(keyed("k", "Gates")), theirs.write("[@k]"));
        let (counts, journal) = ours.restore(&theirs.backup(), mode).unwrap();
        assert_eq!((counts.added, counts.removed), (2, if mode == Replace { 2 } else { 0 }));
        assert_eq!(ours.cited_by(&their_note), ["Gates"]);
        assert_eq!(ours.get::<Source>(&gates).data.key, if mode == Replace { "k" } else { "ka" });
        assert_eq!(ours.body(&our_note), format!("[@{}]", ours.get::<Source>(&marsh).data.key));
        let again = ours.clone().restore(&theirs.backup(), mode).unwrap().0;
        assert_eq!(again, RestoreCounts { unchanged: 2, ..RestoreCounts::default() });

        ours.undo(&journal).unwrap();
        assert_eq!((ours.all::<Source>().len(), ours.all::<Note>().len()), (1, 1));
        assert_eq!(
            (ours.body(&our_note), ours.cited_by(&our_note)),
            ("[@k]".into(), vec!["Marsh".into()])
        );
    }
}

#[test]
fn reading_or_tagging_elsewhere_brings_back_no_old_title() {
    let read = |source: &mut Source| {
        source.progress = Some(Progress { percent: 40, at: 1, ..Progress::default() })
    };
    let tag = |source: &mut Source| source.tags.push("later".into());
    for change in [&read as &dyn Fn(&mut Source), &tag] {
        let mut ours = Library::default();
        let id = ours.add(keyed("k", "Old"));
        let mut theirs = ours.clone();
        ours.edit(&id, |source: &mut Source| source.item.set_text("title", "New"));
        theirs.0.now += 3_600_000;
        theirs.edit(&id, change);
        ours.restore(&theirs.backup(), Merge).unwrap();
        let mut expected = keyed("k", "New");
        change(&mut expected);
        assert_eq!(ours.get::<Source>(&id).data, expected);
    }
}

#[test]
fn progress_that_format_1_counted_as_a_change_is_no_edit() {
    let mut ours = Library::default();
    let id = ours.add(keyed("k", "Ours"));
    let mut backup = ours.backup();
    let theirs = &mut backup.records[0];
    theirs.changed += 3_600_000;
    theirs.data["item"]["title"] = "Stale".into();
    theirs.data["progress"] = serde_json::json!({ "at": theirs.changed - 3 });
    ours.restore(&backup, Merge).unwrap();
    assert_eq!(title(&ours, &id), "Ours");
}

#[test]
fn merge_takes_a_later_edit_and_revives_the_newer_text() {
    let mut ours = Library::default();
    let (source, note) = (ours.add(keyed("k", "Old")), ours.write("Old"));
    let mut theirs = ours.clone();
    theirs.edit(&source, |source: &mut Source| source.item.set_text("title", "New"));
    ours.edit(&note, |note: &mut Note| note.body = "New".into());
    ours.trash::<Note>(&note);
    let counts = ours.restore(&theirs.backup(), Merge).unwrap().0;
    assert_eq!((title(&ours, &source), ours.body(&note)), ("New".into(), "New".into()));
    assert_eq!(counts, RestoreCounts { added: 1, changed: 1, ..RestoreCounts::default() });
    assert!(ours.0.records[&key::<Note>(&note)].is_live());
}

#[test]
fn undoing_a_restore_spares_what_has_been_cited_since() {
    let (mut ours, mut theirs) = (Library::named("a"), Library::named("b"));
    theirs.import(vec![keyed("cited", "Gates"), keyed("idle", "Marsh")]);
    let journal = ours.restore(&theirs.backup(), Merge).unwrap().1;
    let note = ours.write("@cited");
    assert_eq!(ours.undo(&journal), Ok(1));
    assert_eq!((ours.cited_by(&note), ours.all::<Source>().len()), (vec!["Gates".into()], 1));
}

#[test]
fn merge_empties_no_part_of_a_note() {
    let mut ours = Library::default();
    let note = ours.put(Note { title: "Tides".into(), ..Note::default() });
    let mut theirs = ours.clone();
    let sheet = Some(Cornell { cues: "Why?".into(), ..Cornell::default() });
    ours.edit(&note, |note: &mut Note| (note.body, note.cornell) = ("Slack".into(), sheet));
    theirs.0.now += 3_600_000;
    theirs.edit(&note, |note: &mut Note| note.pinned = true);
    // The worker keeps no version of a note that has no text yet.
    let mut without_history = Library::default();
    without_history.0.records = ours.0.records.clone();
    without_history.restore(&theirs.backup(), Merge).unwrap();
    let expected = Note { pinned: true, ..ours.get::<Note>(&note).data };
    assert_eq!(without_history.get::<Note>(&note).data, expected);
}
