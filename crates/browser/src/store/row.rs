//! How a record lies in the database: under `kind/id`, as `{ json, keys, save?, sync? }`.

use js_sys::{Array, Object, Reflect};
use sidenote_library::revise::LastSave;
use sidenote_library::{lookup, plan};
use sidenote_messages::Result;
use sidenote_model::{Entity, Record};
use wasm_bindgen::JsValue;

use super::tracking::{self, Mark};
use crate::js::{from_js, js_error, property, to_js};

pub fn key(kind: &str, id: &str) -> String {
    format!("{kind}/{id}")
}

pub fn encode(record: &Record, save: Option<&LastSave>, mark: Option<&Mark>) -> Result<JsValue> {
    let row = plain(&serde_json::to_string(record)?, &lookup::keys(record))?;
    if let Some(save) = save {
        set(&row, "save", to_js(save)?)?;
    }
    if let Some(mark) = mark {
        set(&row, tracking::FIELD, serde_json::to_string(mark)?.into())?;
    }
    Ok(row)
}

/// The row of a record that has not been edited or synced.
pub fn plain(json: &str, keys: &[String]) -> Result<JsValue> {
    let row = Object::new().into();
    set(&row, "json", json.into())?;
    set_lookup_keys(&row, keys).map(|()| row)
}

pub fn set_lookup_keys(row: &JsValue, keys: &[String]) -> Result<()> {
    set(row, "keys", keys.iter().map(JsValue::from).collect::<Array>().into())
}

/// The stored text, whatever state it is in.
pub fn text(row: &JsValue) -> String {
    let whole = || js_sys::JSON::stringify(row).ok().and_then(|text| text.as_string());
    property(row, "json").as_string().or_else(whole).unwrap_or_default()
}

/// `None` for a row that is not there.
pub fn decode(row: &JsValue) -> plan::Result<Option<Record>> {
    if row.is_undefined() {
        return Ok(None);
    }
    serde_json::from_str(&text(row)).map(Some).map_err(damaged)
}

/// `None` also for a record of another kind, or one that was emptied from the trash.
pub fn decode_as<T: Entity>(row: &JsValue) -> Result<Option<Record<T>>> {
    let record = decode(row)?.filter(|record| record.kind == T::KIND && !record.is_purged());
    Ok(record.map(Record::into_typed).transpose().map_err(damaged)?)
}

pub fn last_save(row: &JsValue) -> Option<LastSave> {
    from_js(&property(row, "save")).ok().flatten()
}

fn set(row: &JsValue, name: &str, value: JsValue) -> Result<()> {
    Reflect::set(row, &name.into(), &value).map(drop).map_err(js_error)
}

fn damaged(error: serde_json::Error) -> plan::Error {
    plan::Error::Damaged(error.to_string())
}
