//! The panel's own storage: edits that are not yet committed, and view state.

use gloo_storage::{LocalStorage, Storage};
use leptos::prelude::*;
use serde::Serialize;
use serde::de::DeserializeOwned;
use sidenote_browser::{Result, call};
use sidenote_library::revise::Edit;
use sidenote_messages::store::WriteOne;

const DRAFT: &str = "draft:";

/// A signal that survives a reload of the panel.
pub fn remembered<T>(name: &'static str, default: T) -> RwSignal<T>
where
    T: Serialize + DeserializeOwned + Send + Sync + 'static,
{
    let value = RwSignal::new(recall(name).unwrap_or(default));
    Effect::new(move |_| value.with(|value| remember(name, value)));
    value
}

pub fn recall<T: DeserializeOwned>(name: &str) -> Option<T> {
    read(&format!("view:{name}"))
}

pub fn remember(name: &str, value: &impl Serialize) {
    let _view_state_is_dispensable = LocalStorage::set(format!("view:{name}"), value);
}

/// Keeps an editor's edit until [`forget`]. Returns its size in bytes.
pub(super) fn keep(editor: &str, edit: &Edit) -> usize {
    let json = serde_json::to_string(edit).unwrap_or_default();
    // With this storage full, the edit still goes to the worker, which reports its own failures.
    let _ = LocalStorage::raw().set_item(&format!("{DRAFT}{editor}"), &json);
    json.len()
}

pub(super) fn forget(editor: &str) {
    LocalStorage::delete(format!("{DRAFT}{editor}"));
}

/// Sends the edits that a closed panel left behind. One that fails stays for next time.
pub async fn replay() -> Result<()> {
    let storage = LocalStorage::raw();
    let keys = (0..LocalStorage::length()).filter_map(|index| storage.key(index).ok().flatten());
    let mut outcome = Ok(());
    for key in keys.filter(|key| key.starts_with(DRAFT)).collect::<Vec<_>>() {
        let Some(edit) = read::<Edit>(&key) else { continue };
        match call(WriteOne { edit: edit.clone() }).await {
            // Another window may own this entry, and have typed on.
            Ok(_) if read(&key) == Some(edit) => LocalStorage::delete(&key),
            Ok(_) => {}
            Err(error) => outcome = Err(error),
        }
    }
    outcome
}

fn read<T: DeserializeOwned>(key: &str) -> Option<T> {
    serde_json::from_value(LocalStorage::get(key).ok()?).ok()
}
