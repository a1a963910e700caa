//! A library in memory, driven as the worker drives the real one.

use serde_json::{Value, json};
use sidenote_library::commands::{
    self, Arrival, Command, ImportPlan, Journal, RestoreCounts, RestoreMode,
};
use sidenote_library::plan::{Key, Memory, Plan, Records, Result, key, typed};
use sidenote_library::revise::Edit;
use sidenote_model::backup::Backup;
use sidenote_model::{Entity, Id, Note, Record, Source};

#[derive(Clone, Default)]
pub struct Library(pub Memory);

/// An article by Okoro from 2020, with these fields besides.
pub fn article(title: &str, more: Value) -> Source {
    let usual = json!({
        "type": "article-journal", "title": title, "author": [{ "family": "Okoro", "given": "Bola" }],
        "issued": { "date-parts": [[2020]] }, "container-title": "Fen Letters",
    });
    let mut source = Source { item: serde_json::from_value(more).unwrap(), ..Source::default() };
    source.item.fill_from(serde_json::from_value(usual).unwrap());
    source.item.0.retain(|_, value| !value.is_null());
    source
}

pub fn keyed(key: &str, title: &str) -> Source {
    Source { key: key.into(), ..article(title, json!({})) }
}

impl Library {
    pub fn named(name: &str) -> Self {
        let mut library = Self::default();
        library.0.name = name.into();
        library
    }

    /// One commit, a minute after the last. A failure changes nothing.
    pub fn commit<T>(
        &mut self,
        planner: impl AsyncFnOnce(&mut Plan<Memory>) -> Result<T>,
    ) -> Result<T> {
        self.0.now += 60_000;
        let mut plan = Plan::new(self.0.clone());
        let reply = pollster::block_on(planner(&mut plan))?;
        pollster::block_on(plan.keep_invariants())?;
        self.0 = plan.into_memory();
        Ok(reply)
    }

    pub fn run(&mut self, command: Command) -> Result<Journal> {
        self.commit(async |plan| {
            command.plan(plan).await?;
            Journal::of(plan).await
        })
    }

    /// Through its stored form, as after a restart.
    pub fn undo(&mut self, journal: &Journal) -> Result<usize> {
        let journal: Journal = serde_json::from_value(json!(journal)).unwrap();
        self.commit(async |plan| Ok(journal.undo(plan).await?.spared))
    }

    pub fn add_as(&mut self, source: Source, arrival: Arrival) -> Id {
        self.commit(async |plan| commands::add_source(plan, source, &arrival).await).unwrap().0
    }

    pub fn add(&mut self, source: Source) -> Id {
        self.add_as(source, Arrival::Chosen)
    }

    pub fn capture(&mut self, url: &str, mut page: Source) -> Id {
        sidenote_library::recapture::add_address(&mut page, url);
        self.add_as(page, Arrival::Page { url: url.into(), fills: true })
    }

    pub fn import(&mut self, entries: Vec<Source>) -> Vec<Key> {
        let mut import = ImportPlan::default();
        self.0.records.values().for_each(|record| import.add_existing(record));
        entries.into_iter().for_each(|entry| _ = import.place(entry));
        let write = async |plan: &mut Plan<Memory>| {
            let mut added = Vec::new();
            for (source, reclaims) in import.finish(|_, _| ()) {
                if reclaims {
                    commands::reclaim_keys(plan, &source).await?;
                } else {
                    // The worker writes these past the invariants.
                    for held in plan.all::<Source>().await? {
                        let is_shared = source.keys().any(|key| held.data.has_key(key));
                        assert!(!is_shared || held.data.merged_into.is_some(), "{source:?}");
                    }
                }
                let id = plan.records.new_id();
                plan.create(&id, &source).await?;
                added.push(key::<Source>(&id));
            }
            Ok(added)
        };
        self.commit(write).unwrap()
    }

    pub fn put<T: Entity>(&mut self, data: T) -> Id {
        let create = async |plan: &mut Plan<Memory>| {
            let id = plan.records.new_id();
            plan.create(&id, &data).await.map(|()| id)
        };
        self.commit(create).unwrap()
    }

    pub fn write(&mut self, body: &str) -> Id {
        self.put(Note { body: body.into(), ..Note::default() })
    }

    pub fn edit<T: Entity>(&mut self, id: &str, change: impl FnOnce(&mut T)) {
        self.run(Command::Edit(vec![Edit::changing(&self.get::<T>(id), change)])).unwrap();
    }

    pub fn trash<T: Entity>(&mut self, id: &str) {
        self.run(Command::Trash(vec![key::<T>(id)])).unwrap();
    }

    pub fn empty_trash(&mut self) {
        self.run(Command::Purge(self.0.records.keys().cloned().collect())).unwrap();
    }

    pub fn rename_key(&mut self, source: &str, key: &str) -> Result<Journal> {
        self.run(Command::RenameKey { source: source.into(), key: key.into() })
    }

    pub fn backup(&self) -> Backup {
        Backup {
            whole: true,
            ..Backup::new(self.0.now, self.0.records.values().cloned().collect())
        }
    }

    pub fn restore(
        &mut self,
        backup: &Backup,
        mode: RestoreMode,
    ) -> Result<(RestoreCounts, Journal)> {
        self.0.now = self.0.now.max(backup.exported);
        self.commit(async |plan| {
            Ok((commands::restore(plan, backup, mode).await?, Journal::of(plan).await?))
        })
    }

    pub fn get<T: Entity>(&self, id: &str) -> Record<T> {
        typed(&self.0.records[&key::<T>(id)]).unwrap()
    }

    /// Trash included.
    pub fn all<T: Entity>(&self) -> Vec<Record<T>> {
        self.0.records.values().filter_map(typed).collect()
    }

    pub fn live<T: Entity>(&self) -> Vec<Record<T>> {
        self.all().into_iter().filter(Record::is_live).collect()
    }

    pub fn body(&self, note: &str) -> String {
        self.get::<Note>(note).data.body
    }

    pub fn source_at(&self, url: &str) -> Option<Id> {
        let mut plan = Plan::new(self.0.clone());
        pollster::block_on(commands::source_at(&mut plan, url)).unwrap().map(|source| source.id)
    }

    /// The titles of the live sources that a note cites, in its order. `?` stands for any other key.
    pub fn cited_by(&self, note: &str) -> Vec<String> {
        let title = |key: &String| {
            let source = self.live::<Source>().into_iter().find(|source| source.data.has_key(key));
            source.map_or("?".into(), |source| source.data.display_title())
        };
        keys_in(&self.body(note)).iter().map(title).collect()
    }
}

pub fn keys_in(text: &str) -> Vec<String> {
    let mut keys = Vec::new();
    sidenote_library::mentions::rename_keys(text, |key, _| {
        keys.push(key.to_owned());
        None
    });
    keys
}
