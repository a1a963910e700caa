//! Random sequences of ordinary actions on two libraries that swap backups.
//!
//! The works look alike: they share keys, an author, a year and addresses. Every record carries the
//! number of its work in a field that nothing compares, and every citation is followed by the
//! number of the work that its writer meant. So the library itself shows when one has gone wrong.

use std::collections::{BTreeMap, BTreeSet};

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::{Value, json};
use sidenote_library::commands::{Command, Journal, Merge, RestoreMode, withdraw_import};
use sidenote_library::duplicates::Finder;
use sidenote_library::mentions;
use sidenote_library::plan::{Key, key_of};
use sidenote_model::backup::Backup;
use sidenote_model::source::RetiredKeys;
use sidenote_model::{Id, Item, Note, Record, Source};

use crate::support::{Library, article};

const KEYS: [&str; 4] = ["okoro2020", "Okoro2020a", "eel", "鰻"];
const WORKS: usize = 8;

#[derive(Clone, Debug)]
enum Action {
    Import(Vec<(usize, usize)>),
    UndoImport,
    Capture(usize),
    /// A second record of a work, as an earlier release or a sync could leave one.
    Duplicate(usize, usize),
    EditSource(usize),
    Cite(usize, usize),
    Merge(usize),
    MergeAll,
    Rename(usize, usize),
    Trash(usize),
    Untrash(usize),
    EmptyTrash,
    BackUp,
    Restore(usize, bool),
    Undo(usize),
}

fn action() -> impl Strategy<Value = Action> {
    let (work, key, any) = (|| 0..WORKS, || 0..KEYS.len(), || 0..60usize);
    prop_oneof![
        2 => prop::collection::vec((work(), key()), 1..4).prop_map(Action::Import),
        1 => Just(Action::UndoImport),
        2 => work().prop_map(Action::Capture),
        2 => (work(), key()).prop_map(|(work, key)| Action::Duplicate(work, key)),
        1 => any().prop_map(Action::EditSource),
        5 => (any(), any()).prop_map(|(note, source)| Action::Cite(note, source)),
        1 => any().prop_map(Action::Merge),
        1 => Just(Action::MergeAll),
        2 => (any(), key()).prop_map(|(source, key)| Action::Rename(source, key)),
        2 => any().prop_map(Action::Trash),
        1 => any().prop_map(Action::Untrash),
        1 => Just(Action::EmptyTrash),
        2 => Just(Action::BackUp),
        3 => (any(), prop::bool::ANY).prop_map(|(backup, replace)| Action::Restore(backup, replace)),
        3 => any().prop_map(Action::Undo),
    ]
}

/// Two chapters, two volumes, two stories under one canonical link, and two articles.
fn work(number: usize) -> Source {
    let (title, mut fields) = match number {
        0 | 1 => (
            ["Glass eels", "Silver eels"][number],
            json!({ "type": "chapter", "URL": "https://fen.example/book" }),
        ),
        2 | 3 => ("The eel", json!({ "type": "book", "ISBN": "9780306406157", "volume": number })),
        4 | 5 => (
            ["洪水と道路", "Les écluses"][number - 4],
            json!({ "type": "webpage", "URL": "https://fen.example/story" }),
        ),
        _ => ("Reply", json!({ "DOI": format!("10.5555/{number}") })),
    };
    fields["x-work"] = number.into();
    fields["language"] = "imported".into();
    article(title, fields)
}

fn number_of(item: &Item) -> u64 {
    item.0["x-work"].as_u64().unwrap()
}

fn pick<T: Clone>(all: &[T], choice: usize) -> Option<T> {
    all.get(choice % all.len().max(1)).cloned()
}

#[derive(Default)]
struct Device {
    library: Library,
    journals: Vec<Journal>,
    last_import: Vec<Key>,
}

impl Device {
    /// Answers with whether the action asks for fields or text to be replaced or removed.
    fn act(&mut self, action: &Action, step: usize, backups: &mut Vec<Backup>) -> Option<bool> {
        let library = &mut self.library;
        let sources = library.live::<Source>();
        let keyed = |number, key: usize| Source { key: KEYS[key].into(), ..work(number) };
        let command = match *action {
            Action::Import(ref entries) => {
                self.last_import =
                    library.import(entries.iter().map(|&(work, key)| keyed(work, key)).collect());
                let works: BTreeSet<_> =
                    library.live::<Source>().iter().map(|it| number_of(&it.data.item)).collect();
                assert!(entries.iter().all(|(work, _)| works.contains(&(*work as u64))));
                return Some(false);
            }
            Action::UndoImport => {
                library
                    .commit(async |plan| withdraw_import(plan, &self.last_import).await)
                    .unwrap();
                return Some(false);
            }
            Action::Capture(number) => {
                let mut page = work(number);
                page.item.set_text("language", "scraped");
                let id = library.capture(&format!("https://fen.example/page?n={number}"), page);
                assert_eq!(number_of(&library.get::<Source>(&id).data.item), number as u64);
                return Some(false);
            }
            Action::Duplicate(number, key) => {
                let mut source = keyed(number, key);
                source.key += &step.to_string();
                library.put(source);
                return Some(false);
            }
            Action::EditSource(choice) => {
                library.edit(&pick(&sources, choice)?.id, |source: &mut Source| {
                    source.item.set_text(&format!("x-typed-{step}"), "by the user");
                });
                return Some(false);
            }
            Action::Cite(note, source) => {
                let Record { id, data, .. } = pick(&sources, source)?;
                let key = pick(&data.keys().collect::<Vec<_>>(), note)?;
                let line = format!("step{step} [@{key}] ={}\n", number_of(&data.item));
                match pick(&library.live::<Note>(), note).filter(|_| note % 3 > 0) {
                    Some(note) => library.edit(&note.id, |note: &mut Note| note.body += &line),
                    None => drop(library.put(Note {
                        body: line,
                        source: Some(id),
                        tags: vec![number_of(&data.item).to_string()],
                        ..Note::default()
                    })),
                }
                return Some(false);
            }
            Action::Merge(choice) => {
                let number = number_of(&pick(&sources, choice)?.data.item);
                let same = sources.iter().rev().filter(|it| number_of(&it.data.item) == number);
                Command::Merge(Merge {
                    sources: same.map(|it| it.id.clone()).collect(),
                    ..Merge::default()
                })
            }
            Action::MergeAll => {
                let mut finder = Finder::default();
                sources.iter().for_each(|source| finder.add_source(source));
                let certain = finder.sets_of_sources().into_iter().filter(|set| set.is_certain);
                Command::MergeCertain(certain.map(|set| set.members).collect())
            }
            Action::Rename(choice, key) => {
                library.rename_key(&pick(&sources, choice)?.id, KEYS[key]).ok()?;
                return Some(false);
            }
            Action::Trash(choice) | Action::Untrash(choice) => {
                let notes = library.all::<Note>();
                let all = library
                    .all::<Source>()
                    .iter()
                    .map(key_of)
                    .chain(notes.iter().map(key_of))
                    .collect::<Vec<_>>();
                let record = vec![pick(&all, choice)?];
                if matches!(action, Action::Trash(_)) {
                    Command::Trash(record)
                } else {
                    Command::RestoreFromTrash(record)
                }
            }
            Action::EmptyTrash => {
                library.empty_trash();
                return Some(true);
            }
            Action::BackUp => {
                backups.push(library.backup());
                return Some(false);
            }
            Action::Restore(choice, replace) => {
                let mode = if replace { RestoreMode::Replace } else { RestoreMode::Merge };
                self.journals.push(library.restore(&pick(backups, choice)?, mode).unwrap().1);
                return Some(true);
            }
            Action::Undo(choice) => {
                let journal = self.journals.remove(choice.checked_rem(self.journals.len())?);
                library.undo(&journal).ok()?;
                return Some(true);
            }
        };
        self.journals.push(library.run(command).unwrap());
        Some(false)
    }
}

/// The work that each key, in lower case, cites or is reserved for. Fails if a key has two holders.
fn works_by_key(library: &Library) -> BTreeMap<String, u64> {
    let sources = library
        .all::<Source>()
        .into_iter()
        .filter(|it| it.is_live() || it.data.merged_into.is_none());
    let held = sources.map(|it| (it.data.keys().map(String::from).collect(), it.data.item));
    let retired = library.live::<RetiredKeys>().into_iter().map(|it| (it.data.keys, it.data.item));
    let mut works = BTreeMap::new();
    for (keys, item) in held.chain(retired) {
        for key in keys {
            assert_eq!(
                works.insert(key.to_lowercase(), number_of(&item)),
                None,
                "{key} is held twice"
            );
        }
    }
    works
}

fn check_citations(library: &Library) {
    let works = works_by_key(library);
    for note in library.all::<Note>() {
        for (citation, meant) in note.data.body.lines().filter_map(|line| line.split_once(" =")) {
            let key = &mentions::all(citation)[0][1..];
            assert_eq!(works.get(key), meant.parse().ok().as_ref(), "{citation} in {}", note.id);
        }
        let source = library
            .all::<Source>()
            .into_iter()
            .find(|it| Some(&it.id) == note.data.source.as_ref());
        source.inspect(|it| assert_eq!(number_of(&it.data.item).to_string(), note.data.tags[0]));
    }
}

/// What the user typed or imported, each under the record that holds it.
fn work_of_the_user(library: &Library) -> BTreeSet<(Id, String)> {
    let mut all = BTreeSet::new();
    for Record { id, data, .. } in library.all::<Source>() {
        let fields =
            data.item.0.iter().map(|(field, value): (_, &Value)| format!("{field}: {value}"));
        all.extend(fields.map(|field| (id.clone(), field)));
    }
    for Record { id, data, .. } in library.all::<Note>() {
        let without_keys = mentions::rename_keys(&data.body, |_, _| Some(String::new()));
        all.extend(without_keys.lines().map(|line| (id.clone(), line.to_owned())));
    }
    all
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 100, rng_seed: RngSeed::Fixed(12), failure_persistence: None, max_shrink_iters: 20_000, ..ProptestConfig::default() })]

    #[test]
    fn no_sequence_of_actions_damages_a_library(steps in prop::collection::vec((0..2usize, action()), 1..50)) {
        let mut devices = ["a", "b"].map(|name| Device { library: Library::named(name), ..Device::default() });
        let mut backups = Vec::new();
        for (step, (device, action)) in steps.iter().enumerate() {
            let device = &mut devices[*device];
            device.library.0.now = step as i64 * 600_000;
            let mut before = work_of_the_user(&device.library);
            let is_asked = device.act(action, step, &mut backups).unwrap_or(false);
            check_citations(&device.library);
            if matches!(action, Action::UndoImport) {
                let is_imported = |id: &Id| device.last_import.iter().any(|(_, own)| own == id);
                before.retain(|(id, field)| !is_imported(id) || field.starts_with("x-typed"));
            }
            let after = work_of_the_user(&device.library);
            prop_assert!(is_asked || before.is_subset(&after), "lost {:?}", before.difference(&after));
        }
    }
}
