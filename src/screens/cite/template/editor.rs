//! Every change to a template, with undo and a spoken account of it.

use sidenote_model::template::{Chip, Field as ChipField, MOST_CHIPS, Template};

use crate::prelude::*;

#[derive(Clone, Copy)]
pub struct Editor {
    pub draft: Draft<Template>,
    /// The chip whose options are open.
    pub selected: RwSignal<Option<usize>>,
    pub announcement: RwSignal<String>,
    past: RwSignal<Vec<Template>>,
    future: RwSignal<Vec<Template>>,
    /// The input that was typed in last. A run of typing is one step to undo.
    typing_in: StoredValue<Option<String>>,
}

impl Editor {
    pub fn new(draft: Draft<Template>) -> Self {
        Self {
            draft,
            selected: RwSignal::default(),
            announcement: RwSignal::default(),
            past: RwSignal::default(),
            future: RwSignal::default(),
            typing_in: StoredValue::default(),
        }
    }

    pub fn count(self) -> usize {
        self.draft.with(|template| template.chips.len())
    }

    pub fn chip(self, index: usize) -> Signal<Chip> {
        self.draft.part(move |template| template.chips.get(index).cloned().unwrap_or_default())
    }

    pub fn insert(self, field: ChipField, index: usize) {
        if self.count() >= MOST_CHIPS {
            return toast::show(format!("A template holds at most {MOST_CHIPS} fields"));
        }
        let index = index.min(self.count());
        self.change(|template| template.chips.insert(index, Chip::new(field)));
        // Free text is nothing until it has words.
        self.selected.set((field == ChipField::Text).then_some(index));
        self.announce_place("added at", index);
    }

    pub fn shift(self, from: usize, to: usize) {
        if from == to || from.max(to) >= self.count() {
            return;
        }
        self.change(|template| {
            let chip = template.chips.remove(from);
            template.chips.insert(to, chip);
        });
        self.selected
            .update(|selected| *selected = selected.filter(|index| *index == from).map(|_| to));
        self.announce_place("moved to", to);
    }

    pub fn remove(self, index: usize) {
        let Some(name) = self.name(index) else { return };
        self.selected.set(None);
        self.change(|template| _ = template.chips.remove(index));
        self.announcement.set(format!("{name} removed."));
    }

    pub fn change_chip(self, index: usize, change: impl FnOnce(&mut Chip)) {
        self.change(|template| _ = template.chips.get_mut(index).map(change));
    }

    pub fn type_in_chip(self, index: usize, input: &str, change: impl FnOnce(&mut Chip)) {
        self.type_in(&format!("{input} {index}"), |template| {
            _ = template.chips.get_mut(index).map(change)
        });
    }

    pub fn type_in(self, input: &str, change: impl FnOnce(&mut Template)) {
        if self.typing_in.read_value().as_deref() == Some(input) {
            return self.draft.edit(change);
        }
        self.change(change);
        self.typing_in.set_value(Some(input.into()));
    }

    pub fn undo(self) {
        self.step_through_history(self.past, self.future, "Undone.");
    }

    pub fn redo(self) {
        self.step_through_history(self.future, self.past, "Redone.");
    }

    pub fn cannot_undo(self) -> Signal<bool> {
        Signal::derive(move || self.past.read().is_empty())
    }

    pub fn cannot_redo(self) -> Signal<bool> {
        Signal::derive(move || self.future.read().is_empty())
    }

    fn change(self, change: impl FnOnce(&mut Template)) {
        self.past.write().push(self.draft.value().get_untracked());
        self.future.write().clear();
        self.typing_in.set_value(None);
        self.draft.edit(change);
    }

    fn step_through_history(
        self,
        from: RwSignal<Vec<Template>>,
        to: RwSignal<Vec<Template>>,
        done: &str,
    ) {
        let Some(state) = from.write().pop() else { return };
        let fields: Vec<_> = state.chips.iter().map(|chip| chip.field.label()).collect();
        self.announcement.set(format!("{done} {}.", fields.join(", ")));
        if state.chips.len() != self.count() {
            self.selected.set(None);
        }
        to.write().push(self.draft.value().get_untracked());
        self.typing_in.set_value(None);
        self.draft.edit(|template| *template = state);
    }

    fn name(self, index: usize) -> Option<&'static str> {
        self.draft.with(|template| template.chips.get(index).map(|chip| chip.field.label()))
    }

    fn announce_place(self, verb: &str, index: usize) {
        let name = self.name(index).unwrap_or_default();
        self.announcement.set(format!("{name} {verb} position {} of {}.", index + 1, self.count()));
    }
}
