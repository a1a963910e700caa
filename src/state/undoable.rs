//! Changes to many records at once, with Undo.

use crate::prelude::*;

/// Each message to the worker stays small enough to be answered at once.
const SLICE: usize = 1000;

#[derive(Default)]
pub struct Undoable {
    edits: Vec<Edit>,
    undo: Vec<Edit>,
}

impl Undoable {
    pub fn change<T: Entity>(&mut self, record: &Record<T>, data: &T) {
        if record.data != *data {
            self.edits.push(Edit::update(&record.id, &record.data, data));
            self.undo.push(Edit::update(&record.id, data, &record.data));
        }
    }

    pub async fn change_each<T: Entity>(
        &mut self,
        ids: &[Id],
        change: impl Fn(&mut T),
    ) -> Result<()> {
        for slice in ids.chunks(SLICE) {
            for record in store::get_many::<T>(slice).await? {
                let mut data = record.data.clone();
                change(&mut data);
                self.change(&record, &data);
            }
        }
        Ok(())
    }

    pub fn trash<T: Entity>(&mut self, id: &str) {
        self.add(Edit::of::<T>(id, Change::Trash), Edit::of::<T>(id, Change::Restore));
    }

    pub fn add(&mut self, edit: Edit, undo: Edit) {
        self.edits.push(edit);
        self.undo.push(undo);
    }

    /// Writes the changes in order, then says `done` and offers Undo.
    pub async fn commit(mut self, done: String) -> Result<()> {
        write_in_slices(self.edits).await?;
        self.undo.reverse();
        toast::with_undo(done, move || attempt(write_in_slices(self.undo.clone())));
        Ok(())
    }
}

/// Moves records to the trash, and offers Undo. `noun` is singular, such as "source".
pub async fn trash_with_undo<T: Entity>(ids: Vec<Id>, noun: &str) -> Result<()> {
    let mut changes = Undoable::default();
    ids.iter().for_each(|id| changes.trash::<T>(id));
    changes.commit(format!("Moved {} to the trash", text::count(ids.len(), noun))).await
}

pub async fn write_in_slices(edits: Vec<Edit>) -> Result<()> {
    for slice in edits.chunks(SLICE) {
        store::write(slice.to_vec()).await?;
    }
    Ok(())
}
