use crate::prelude::*;

/// Moves records to the trash, and offers Undo. `noun` is singular, such as "source".
pub async fn trash_with_undo<T: Entity>(ids: Vec<Id>, noun: &str) -> Result<()> {
    let edits = |change: Change| ids.iter().map(|id| Edit::of::<T>(id, change.clone())).collect::<Vec<_>>();
    store::write(edits(Change::Trash)).await?;
    let restore = edits(Change::Restore);
    let text = format!("Moved {} to the trash", text::count(ids.len(), noun));
    toast::with_undo(text, move || attempt(store::write(restore.clone())));
    Ok(())
}
