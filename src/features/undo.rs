//! The user's actions on the library. The worker carries each out whole, and keeps its Undo.

use sidenote_browser::new_id;
use sidenote_library::commands::{Command, Withdrawn};
use sidenote_library::plan::key;
use sidenote_messages::library::{Run, Undo};

use crate::prelude::*;

/// Edits to a few records, as one action.
#[derive(Default)]
pub struct Undoable {
    edits: Vec<Edit>,
}

impl Undoable {
    pub async fn change_each<T: Entity>(
        &mut self,
        ids: &[Id],
        change: impl Fn(&mut T),
    ) -> Result<()> {
        let records = store::get_many::<T>(ids).await?;
        self.edits.extend(records.iter().map(|record| Edit::changing(record, &change)));
        Ok(())
    }

    pub fn trash<T: Entity>(&mut self, id: &str) {
        self.edits.push(Edit::of::<T>(id, Change::Trash));
    }

    pub async fn commit(self, done: String) -> Result<()> {
        run_with_undo(done, Command::Edit(self.edits)).await.map(drop)
    }
}

/// For a command that cannot be undone, or that is undone by giving it again.
pub async fn run(command: Command) -> Result<usize> {
    call(Run { id: new_id(), label: None, command }).await
}

/// Says `done`, and offers Undo there and under Recent changes.
pub async fn run_with_undo(done: String, command: Command) -> Result<usize> {
    let id = new_id();
    let count = call(Run { id: id.clone(), label: Some(done.clone()), command }).await?;
    offer_undo(done, id);
    Ok(count)
}

pub fn offer_undo(done: String, action: Id) {
    toast::with_undo(done, move || attempt(undo(action.clone())));
}

pub async fn undo(id: Id) -> Result<()> {
    call(Undo { id }).await.map(|withdrawn| say_undone("Undone", withdrawn))
}

pub fn say_undone(done: &str, Withdrawn { spared }: Withdrawn) {
    match spared {
        0 => toast::show(done),
        1 => toast::show_long(format!(
            "{done}, but for 1 record that you have cited or changed since"
        )),
        _ => toast::show_long(format!(
            "{done}, but for {} records that you have cited or changed since",
            text::number(spared)
        )),
    }
}

/// Moves records to the trash, and offers Undo. `noun` is singular, such as "source".
pub async fn trash_with_undo<T: Entity>(ids: Vec<Id>, noun: &str) -> Result<()> {
    let done = format!("Moved {} to the trash", text::count(ids.len(), noun));
    run_with_undo(done, Command::Trash(ids.iter().map(|id| key::<T>(id)).collect())).await.map(drop)
}
