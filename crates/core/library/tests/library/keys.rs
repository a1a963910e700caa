use std::collections::BTreeMap;

use serde_json::Value;
use sidenote_library::commands::{SyncLog, repair, settle_shared_keys};
use sidenote_library::plan::{Error, Key, Memory, Plan, Records, Result, key_of};
use sidenote_model::source::RetiredKeys;
use sidenote_model::{Id, Millis, Note, Record, Source};

use crate::support::{Library, keyed};

#[test]
fn an_old_key_goes_on_citing_its_work() {
    let mut library = Library::default();
    let (gates, note) = (library.add(keyed("old", "Tidal gates")), library.write("[@old] `@old`"));
    library.rename_key(&gates, "new").unwrap();
    assert_eq!(library.body(&note), "[@new] `@old`");
    library.add(keyed("old", "Salt marshes"));
    let later = library.write("@old @olda");
    assert_eq!(library.cited_by(&later), ["Tidal gates", "Salt marshes"]);
}

#[test]
fn a_key_that_another_work_holds_is_refused_with_the_reason() {
    let mut library = Library::default();
    let [gates, marsh] =
        [keyed("gates", "Gates"), keyed("marsh", "Marsh")].map(|it| library.add(it));
    library.write("@gates");
    let refusal = |library: &mut Library| library.rename_key(&marsh, "GATES").unwrap_err();
    assert_eq!(refusal(&mut library), Error::KeyTaken("Gates".into()));
    library.trash::<Source>(&gates);
    assert_eq!(refusal(&mut library), Error::KeyInTrash("Gates".into()));
    library.empty_trash();
    assert_eq!(refusal(&mut library), Error::KeyRetired("Gates".into()));
}

#[test]
fn any_write_leaves_keys_unique() {
    let mut library = Library::default();
    let [_, second] = [keyed("k", "Gates"), keyed("K", "Marsh")].map(|it| library.put(it));
    assert_eq!(library.get::<Source>(&second).data.key, "Ka");
    library.edit(&second, |source: &mut Source| source.key = "k".into());
    assert_eq!(library.get::<Source>(&second).data.key, "Ka");
}

#[test]
fn a_cited_key_outlasts_the_trash_and_returns_to_its_work() {
    for is_imported in [false, true] {
        let mut library = Library::default();
        let (gates, note) = (library.add(keyed("k", "Tidal gates")), library.write("@k"));
        library.trash::<Source>(&gates);
        library.empty_trash();
        library.import(vec![keyed("k", "Salt marshes")]);
        assert_eq!(library.cited_by(&note), ["?"]);
        match is_imported {
            true => drop(library.import(vec![keyed("k", "Tidal gates")])),
            false => drop(library.add(keyed("", "Tidal gates"))),
        }
        assert_eq!(library.cited_by(&note), ["Tidal gates"]);
        assert!(library.live::<RetiredKeys>().is_empty());
    }
}

#[test]
fn a_file_imported_again_takes_its_keys_back_from_the_trash() {
    let mut library = Library::default();
    let first = library.import(vec![keyed("k", "Tidal gates")]);
    library.trash::<Source>(&first[0].1);
    let second = library.import(vec![keyed("k", "Tidal gates")]);
    assert_eq!(library.get::<Source>(&second[0].1).data.key, "k");
}

#[test]
fn a_source_in_the_trash_gives_way_without_taking_another_key_of_the_file() {
    let mut library = Library::default();
    let first = library.import(vec![keyed("k", "Tidal gates")]);
    library.trash::<Source>(&first[0].1);
    library.import(vec![keyed("k", "Tidal gates"), keyed("ka", "Salt marshes")]);
    let note = library.write("@k @ka");
    assert_eq!(library.cited_by(&note), ["Tidal gates", "Salt marshes"]);
}

#[test]
fn a_key_that_a_note_cannot_cite_is_refused() {
    let mut library = Library::default();
    let (gates, note) = (library.add(keyed("k", "Gates")), library.write("[@k]"));
    for key in ["okoro--2020", "fen::eel", "_eel_"] {
        assert!(matches!(library.rename_key(&gates, key), Err(Error::InvalidKey(_))), "{key}");
    }
    library.rename_key(&gates, "fen:okoro_2020-b").unwrap();
    assert_eq!(library.cited_by(&note), ["Gates"]);
}

#[test]
fn repair_leaves_a_citation_with_the_live_record_of_its_work() {
    let (mut library, mut other) = (Library::named("a"), Library::named("b"));
    let trashed = library.add(keyed("k", "Tidal gates"));
    let source = Some(trashed.clone());
    let note = library.put(Note { body: "@k".into(), source, ..Note::default() });
    library.trash::<Source>(&trashed);
    other.add(keyed("k", "Tidal gates"));
    library.0.records.extend(other.0.records);
    library.commit(repair).unwrap();
    assert_eq!(library.cited_by(&note), ["Tidal gates"]);
}

#[test]
fn a_library_from_format_1_is_repaired() {
    let (mut library, mut other) = (Library::named("a"), Library::named("b"));
    library.add(keyed("k", "Gates"));
    let chapter = library.write("@k");
    let marsh = other.add(keyed("k", "Marsh"));
    let url = Some("https://fen.example/a;jsessionid=1".into());
    let own = other.put(Note { body: "@k".into(), source: Some(marsh), url, ..Note::default() });
    library.0.records.extend(other.0.records);
    library.commit(repair).unwrap();
    assert_eq!([library.cited_by(&chapter), library.cited_by(&own)], [["Gates"], ["Marsh"]]);
    assert_eq!(library.get::<Note>(&own).data.url.unwrap(), "https://fen.example/a");
}

#[test]
fn after_a_sync_each_citation_means_what_its_device_meant() {
    let (mut ours, mut theirs) = (Library::named("a"), Library::named("b"));
    theirs.add(keyed("k", "Gates"));
    let shared = theirs.write("They cite [@k].");
    ours.add(keyed("k", "Marsh"));
    let own = ours.write("[@k]");
    ours.0.records.extend(theirs.0.records.clone());
    ours.edit(&shared, |note: &mut Note| note.body = "We cite [@k]. They cite [@k].".into());

    let mut plan = Plan::new(Synced { memory: ours.0.clone(), log: theirs.0.records });
    pollster::block_on(settle_shared_keys(&mut plan, &["k".into()].into())).unwrap();
    ours.0.records.extend(plan.changes().map(|(_, after)| (key_of(after), Record::clone(after))));
    assert_eq!(ours.cited_by(&own), ["Marsh"]);
    assert_eq!(ours.cited_by(&shared), ["Marsh", "Gates"]);
}

struct Synced {
    memory: Memory,
    log: BTreeMap<Key, Record>,
}

impl SyncLog for Synced {
    fn logged(&self, record: &Key) -> Option<Record> {
        self.log.get(record).cloned()
    }
}

impl Records for Synced {
    async fn get_each(&mut self, keys: &[Key]) -> Result<Vec<Result<Option<Record>>>> {
        self.memory.get_each(keys).await
    }

    async fn find_each(&mut self, lookup_keys: &[String]) -> Result<Vec<Vec<Record>>> {
        self.memory.find_each(lookup_keys).await
    }

    async fn all(&mut self, kind: Option<&str>) -> Result<Vec<Record>> {
        self.memory.all(kind).await
    }

    async fn versions(&mut self, id: &str) -> Result<Vec<Value>> {
        self.memory.versions(id).await
    }

    fn now(&self) -> Millis {
        self.memory.now
    }

    fn new_id(&mut self) -> Id {
        self.memory.new_id()
    }
}
