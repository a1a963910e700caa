//! Bringing the database from any released version to this one.
//!
//! All the steps run in IndexedDB's one upgrade transaction. If that is interrupted, the database
//! stays as it was, and the next opening starts again.

use js_sys::Array;
use serde_json::json;
use sidenote_library::lookup;
use sidenote_messages::Result;
use sidenote_messages::library::NEEDS_REPAIR;

use super::idb::{self, CHANGES, Database, FILES, LOCAL, LOOKUP, RECORDS, Store, Transaction};
use super::{local, row};
use crate::js::{js_error, property, to_js};

pub const VERSION: u32 = 2;

/// `from` is 0 for a new database.
pub async fn run(database: &Database, transaction: &Transaction, from: u32) -> Result<()> {
    if from < 1 {
        create(database)?;
    }
    if from < 2 {
        database.create_store(FILES, &to_js(&json!({}))?);
    }
    if from == 1 {
        derive_lookup_keys(&transaction.store(RECORDS)?).await?;
        let local = transaction.store(LOCAL)?;
        local.put(&local::encode(&true)?, &NEEDS_REPAIR.into()).map_err(js_error)?;
    }
    Ok(())
}

fn create(database: &Database) -> Result<()> {
    let records = database.create_store(RECORDS, &to_js(&json!({}))?);
    records.create_index(LOOKUP, "keys", &to_js(&json!({ "multiEntry": true }))?);
    database.create_store(CHANGES, &to_js(&json!({ "autoIncrement": true }))?);
    database.create_store(LOCAL, &to_js(&json!({}))?);
    Ok(())
}

/// For a version in which `lookup::keys` has changed. The records themselves stay as they are.
async fn derive_lookup_keys(records: &Store) -> Result<()> {
    let mut after = "".into();
    loop {
        let rest = idb::between(&after, &"\u{ffff}".into(), true);
        let found = records.get_all_records(&idb::selecting(&rest, Some(1000), false)?);
        let entries = Array::from(&idb::result(found).await?);
        if entries.length() == 0 {
            return Ok(());
        }
        for entry in entries.iter() {
            let row = property(&entry, "value");
            after = property(&entry, "key");
            let keys = row::decode(&row).ok().flatten().map(|record| lookup::keys(&record));
            if let Some(keys) = keys.filter(|keys| !keys.is_empty()) {
                row::set_lookup_keys(&row, &keys)?;
                records.put(&row, &after).map_err(js_error)?;
            }
        }
    }
}
