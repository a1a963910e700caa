//! The library in IndexedDB. Anyone may read; only the worker writes.

mod actions;
pub mod changes;
pub mod content;
mod idb;
pub mod local;
mod migrations;
mod read;
mod row;
mod rows;
mod tracking;
pub mod versions;
mod write;

pub use read::*;
pub use rows::Rows;
use sidenote_library::revise::{Change, Edit};
use sidenote_messages::Result;
use sidenote_messages::store::Write;
use sidenote_model::{Entity, Id};
pub use write::{SET_ASIDE, Writer};

use crate::js::{property, settled};
use crate::{call, new_id};

/// Asks the worker to apply these edits together.
pub async fn write(edits: Vec<Edit>) -> Result<()> {
    call(Write { edits }).await
}

pub async fn create<T: Entity>(data: &T) -> Result<Id> {
    let id = new_id();
    write(vec![Edit::create(&id, data)]).await.map(|()| id)
}

/// Changes a record, starting from the default when there is none yet.
pub async fn update<T: Entity>(id: &str, change: impl FnOnce(&mut T)) -> Result<()> {
    update_boxed(id, Box::new(change)).await
}

/// Boxed, so that a module holds this once for each type and not for each caller.
async fn update_boxed<T: Entity>(id: &str, change: Box<dyn FnOnce(&mut T) + '_>) -> Result<()> {
    let record = get_even_trashed::<T>(id).await?;
    let base = record.map(|record| record.data).unwrap_or_default();
    let mut data = base.clone();
    change(&mut data);
    write(vec![Edit::update(id, &base, &data)]).await
}

/// Deletes a record for good, without a stay in the trash.
pub fn erase<T: Entity>(id: &str) -> [Edit; 2] {
    [Change::Trash, Change::Purge].map(|change| Edit::of::<T>(id, change))
}

/// Empties the database. For the worker alone.
pub async fn clear() -> Result<()> {
    let stores = [idb::RECORDS, idb::CHANGES, idb::LOCAL, idb::FILES];
    let transaction = idb::begin(&stores, true).await?;
    for name in stores {
        transaction.store(name)?.clear().map_err(crate::js_error)?;
    }
    transaction.committed().await.map(drop)
}

pub async fn bytes_used() -> Result<u64> {
    Ok(property(&settled(idb::estimate().into()).await?, "usage").as_f64().unwrap_or_default()
        as u64)
}
