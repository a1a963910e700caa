//! A record that is saved as you type, and merges what other windows do to it.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use leptos::ev;
use leptos::prelude::*;
use sidenote_browser::clock::sleep;
use sidenote_browser::{Error, Result, call, new_id, store};
use sidenote_library::merge::merge_fields;
use sidenote_library::revise::{Change, Edit, Stamp, json};
use sidenote_messages::store::WriteOne;
use sidenote_model::{Entity, Id, Record};

use super::{attempt, journal, on_window, track};

/// Past this size, journalling and saving on each key would slow the typing.
const LARGE_BYTES: usize = 30_000;
const PAUSE_MS: u32 = 40;
const LARGE_PAUSE_MS: u32 = 700;
const RETRY_MS: u32 = 3000;

#[derive(Clone, Debug, PartialEq)]
pub enum SaveState {
    /// A new record that nothing has been typed into.
    Blank,
    Saving,
    Saved,
    Failed(Error),
}

pub struct Draft<T: 'static> {
    value: RwSignal<T>,
    pub state: RwSignal<SaveState>,
    saver: StoredValue<Rc<Saver<T>>, LocalStorage>,
}

/// The part that outlives the screen, until its last save has landed.
struct Saver<T> {
    id: Id,
    editor: Id,
    value: ArcRwSignal<T>,
    state: ArcRwSignal<SaveState>,
    /// What the store is known to hold, with its revision.
    base: RefCell<(T, u32)>,
    edits: Cell<u32>,
    is_saving: Cell<bool>,
    is_large: Cell<bool>,
}

impl<T: Entity + Send + Sync> Draft<T> {
    pub fn open(record: Record<T>) -> Self {
        Self::start(record.id, record.data.clone(), (record.data, record.rev), SaveState::Saved)
    }

    /// Nothing is stored until the first edit.
    pub fn blank(id: Id, value: T) -> Self {
        Self::start(id, value, (T::default(), 0), SaveState::Blank)
    }

    pub fn id(self) -> Id {
        self.saver.with_value(|saver| saver.id.clone())
    }

    pub fn with<U>(self, read: impl FnOnce(&T) -> U) -> U {
        self.value.with(read)
    }

    pub fn value(self) -> Signal<T> {
        self.value.into()
    }

    /// A part of the value, which notifies only when that part changes.
    pub fn part<U: PartialEq + Send + Sync + 'static>(
        self,
        read: impl Fn(&T) -> U + Send + Sync + 'static,
    ) -> Signal<U> {
        Memo::new(move |_| self.value.with(&read)).into()
    }

    pub fn edit(self, change: impl FnOnce(&mut T)) {
        // A field can report its last change as it is being removed.
        let Some(saver) = self.saver.try_get_value() else { return };
        saver.value.update(change);
        saver.edits.update(|edits| edits + 1);
        if !saver.is_large.get() {
            saver.journal();
        }
        if !saver.is_saving.replace(true) {
            saver.state.set(SaveState::Saving);
            wasm_bindgen_futures::spawn_local(saver.save());
        }
    }

    /// A change that by itself is no reason to store a blank record.
    pub fn preset(self, change: impl FnOnce(&mut T)) {
        match self.state.try_get_untracked() {
            Some(SaveState::Blank) => self.value.update(change),
            _ => self.edit(change),
        }
    }

    /// Resolves once every edit so far is committed.
    pub fn saved(self) -> impl Future<Output = Result<()>> {
        let saver = self.saver.get_value();
        async move {
            loop {
                match saver.state.get_untracked() {
                    SaveState::Saving => sleep(10).await,
                    SaveState::Failed(error) => return Err(error),
                    SaveState::Blank | SaveState::Saved => return Ok(()),
                }
            }
        }
    }

    fn start(id: Id, value: T, base: (T, u32), state: SaveState) -> Self {
        let saver = Rc::new(Saver {
            id,
            editor: new_id(),
            value: ArcRwSignal::new(value),
            state: ArcRwSignal::new(state),
            base: RefCell::new(base),
            edits: Cell::new(0),
            is_saving: Cell::new(false),
            is_large: Cell::new(false),
        });
        let following = saver.clone();
        Effect::new(move |_| {
            track::<T>();
            attempt(following.clone().catch_up());
        });
        let closing = saver.clone();
        on_window(ev::pagehide, move |_| {
            if closing.is_saving.get() {
                closing.journal();
            }
        });
        Self {
            value: saver.value.clone().into(),
            state: saver.state.clone().into(),
            saver: StoredValue::new_local(saver),
        }
    }
}

impl<T: Entity + Send + Sync> Saver<T> {
    fn journal(&self) -> Edit {
        let stamp = Some(Stamp { editor: self.editor.clone(), count: self.edits.get() });
        let put = Change::Put {
            base: json(&self.base.borrow().0),
            data: self.value.with_untracked(json),
            stamp,
        };
        let edit = Edit::of::<T>(&self.id, put);
        self.is_large.set(journal::keep(&self.editor, &edit) > LARGE_BYTES);
        edit
    }

    async fn save(self: Rc<Self>) {
        loop {
            sleep(if self.is_large.get() { LARGE_PAUSE_MS } else { PAUSE_MS }).await;
            let (edits, sent) = (self.edits.get(), self.value.get_untracked());
            let stored = call(WriteOne { edit: self.journal() }).await;
            match stored
                .and_then(|record| Ok(record.map(|record| record.into_typed::<T>()).transpose()?))
            {
                Ok(record) => record.into_iter().for_each(|record| self.rebase(&sent, record)),
                Err(error) => {
                    self.state.set(SaveState::Failed(error));
                    sleep(RETRY_MS).await;
                    continue;
                }
            }
            if edits == self.edits.get() {
                break;
            }
        }
        journal::forget(&self.editor);
        self.is_saving.set(false);
        self.state.set(SaveState::Saved);
        // Another window's announcement may have come while this one was saving.
        sidenote_browser::log_error(self.catch_up().await);
    }

    async fn catch_up(self: Rc<Self>) -> Result<()> {
        if self.is_saving.get() {
            return Ok(());
        }
        let record = store::get_even_trashed::<T>(&self.id).await?;
        if let Some(record) =
            record.filter(|record| record.rev > self.base.borrow().1 && !self.is_saving.get())
        {
            // Where nothing was typed, the stored record wins over what the screen began with.
            let is_blank = self.state.get_untracked() == SaveState::Blank;
            let base =
                if is_blank { self.value.get_untracked() } else { self.base.borrow().0.clone() };
            self.state.set(SaveState::Saved);
            self.rebase(&base, record);
        }
        Ok(())
    }

    /// Takes in a stored record, keeping whatever was typed since `from`.
    fn rebase(&self, from: &T, record: Record<T>) {
        if record.data != *from {
            let typed = self.value.with_untracked(json);
            let merged = merge_fields(T::MERGE_RULES, &json(from), &typed, &json(&record.data));
            if let Ok(value) = serde_json::from_value(merged.value) {
                self.value.set(value);
            }
        }
        *self.base.borrow_mut() = (record.data, record.rev);
    }
}

impl<T> Clone for Draft<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Draft<T> {}
