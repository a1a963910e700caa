//! The part of IndexedDB that the store uses.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use js_sys::{Array, Function, Promise};
use serde_json::json;
use sidenote_messages::{Error, Result};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;

use super::migrations;
use crate::js::{js_error, property, to_js};

const NAME: &str = "sidenote";

pub const RECORDS: &str = "records";
pub const CHANGES: &str = "changes";
pub const LOCAL: &str = "local";
pub const FILES: &str = "files";
pub const LOOKUP: &str = "lookup";

#[wasm_bindgen]
extern "C" {
    #[derive(Clone)]
    pub type Request;
    #[wasm_bindgen(js_namespace = indexedDB, js_name = open, catch)]
    fn open_request(name: &str, version: u32) -> std::result::Result<Request, JsValue>;
    #[wasm_bindgen(method, js_name = addEventListener)]
    fn on(this: &Request, event: &str, listener: &JsValue);

    #[derive(Clone)]
    pub type Database;
    #[wasm_bindgen(method, js_name = createObjectStore)]
    pub fn create_store(this: &Database, name: &str, options: &JsValue) -> Store;
    #[wasm_bindgen(method, catch)]
    fn transaction(
        this: &Database,
        stores: &Array,
        mode: &str,
        options: &JsValue,
    ) -> std::result::Result<Transaction, JsValue>;
    #[wasm_bindgen(method)]
    fn close(this: &Database);

    pub type Transaction;
    #[wasm_bindgen(method, js_name = objectStore, catch)]
    fn object_store(this: &Transaction, name: &str) -> std::result::Result<Store, JsValue>;
    #[wasm_bindgen(method, catch)]
    pub fn abort(this: &Transaction) -> std::result::Result<(), JsValue>;

    #[wasm_bindgen(method, catch)]
    pub fn commit(this: &Transaction) -> std::result::Result<(), JsValue>;

    /// An object store, or an index of one.
    pub type Store;
    #[wasm_bindgen(method, js_name = createIndex)]
    pub fn create_index(this: &Store, name: &str, path: &str, options: &JsValue);
    #[wasm_bindgen(method)]
    pub fn index(this: &Store, name: &str) -> Store;
    #[wasm_bindgen(method, catch)]
    pub fn get(this: &Store, key: &JsValue) -> std::result::Result<Request, JsValue>;
    #[wasm_bindgen(method, js_name = getAll, catch)]
    pub fn get_all(this: &Store, options: &JsValue) -> std::result::Result<Request, JsValue>;
    #[wasm_bindgen(method, js_name = getAllKeys, catch)]
    pub fn get_all_keys(this: &Store, options: &JsValue) -> std::result::Result<Request, JsValue>;
    #[wasm_bindgen(method, js_name = getAllRecords, catch)]
    pub fn get_all_records(
        this: &Store,
        options: &JsValue,
    ) -> std::result::Result<Request, JsValue>;
    #[wasm_bindgen(method, catch)]
    pub fn clear(this: &Store) -> std::result::Result<Request, JsValue>;
    #[wasm_bindgen(method, catch)]
    pub fn put(
        this: &Store,
        value: &JsValue,
        key: &JsValue,
    ) -> std::result::Result<Request, JsValue>;
    #[wasm_bindgen(method, catch)]
    pub fn delete(this: &Store, range: &JsValue) -> std::result::Result<Request, JsValue>;

    #[wasm_bindgen(js_namespace = ["navigator", "storage"])]
    pub fn estimate() -> Promise;

    #[wasm_bindgen(js_namespace = IDBKeyRange, js_name = bound)]
    pub fn between(lower: &JsValue, upper: &JsValue, lower_open: bool) -> JsValue;
}

thread_local! {
    static DATABASE: RefCell<Option<Database>> = const { RefCell::new(None) };
}

/// Every key that starts with `prefix`.
pub fn prefixed(prefix: &str) -> JsValue {
    between(&prefix.into(), &format!("{prefix}\u{ffff}").into(), false)
}

/// The argument of the `get_all` family.
pub fn selecting(range: &JsValue, most: Option<u32>, last_first: bool) -> Result<JsValue> {
    let direction = if last_first { "prev" } else { "next" };
    let options = to_js(&json!({ "count": most.unwrap_or(u32::MAX), "direction": direction }))?;
    js_sys::Reflect::set(&options, &"query".into(), range).map_err(js_error)?;
    Ok(options)
}

pub async fn begin(stores: &[&str], write: bool) -> Result<Transaction> {
    let stores = stores.iter().map(|name| JsValue::from(*name)).collect();
    let mode = if write { "readwrite" } else { "readonly" };
    // Strict, so that "Saved" means on the disk and not in its cache.
    let options = to_js(&json!({ "durability": "strict" }))?;
    let known = DATABASE.with_borrow(Clone::clone);
    match known.and_then(|database| database.transaction(&stores, mode, &options).ok()) {
        Some(transaction) => Ok(transaction),
        // Not open yet, or closed by the browser since.
        None => open().await?.transaction(&stores, mode, &options).map_err(js_error),
    }
}

/// Starts listening at once, so several requests can be under way before the first is awaited.
pub fn result(
    request: std::result::Result<Request, JsValue>,
) -> impl Future<Output = Result<JsValue>> {
    let outcome = request.map(|request| outcome(request, "success", "error"));
    async move { outcome.map_err(js_error)?.await }
}

impl Transaction {
    pub fn store(&self, name: &str) -> Result<Store> {
        self.object_store(name).map_err(js_error)
    }

    pub fn committed(&self) -> impl Future<Output = Result<JsValue>> + use<> {
        outcome(self.unchecked_ref::<Request>().clone(), "complete", "abort")
    }
}

fn outcome(
    target: Request,
    success: &str,
    failure: &str,
) -> impl Future<Output = Result<JsValue>> + use<> {
    let event = JsFuture::from(Promise::new(&mut |resolve: Function, reject: Function| {
        target.on(success, &resolve);
        target.on(failure, &reject);
    }));
    async move {
        match event.await {
            Ok(_) => Ok(property(&target, "result")),
            Err(_) => Err(js_error(property(&target, "error"))),
        }
    }
}

async fn open() -> Result<Database> {
    let request = open_request(NAME, migrations::VERSION).map_err(js_error)?;
    let (opening, failure) = (request.clone(), Rc::new(Cell::new(None)));
    let failed = failure.clone();
    let upgrade = Closure::<dyn Fn(JsValue)>::new(move |event: JsValue| {
        let from = property(&event, "oldVersion").as_f64().unwrap_or_default() as u32;
        let database: Database = property(&opening, "result").unchecked_into();
        let transaction: Transaction = property(&opening, "transaction").unchecked_into();
        let failed = failed.clone();
        wasm_bindgen_futures::spawn_local(async move {
            if let Err(error) = migrations::run(&database, &transaction, from).await {
                failed.set(Some(error));
                let _already_ended = transaction.abort();
            }
        });
    });
    request.on("upgradeneeded", upgrade.as_ref());
    let unopened = |error| match property(&property(&request, "error"), "name").as_string() {
        Some(name) if name == "VersionError" => Error::new(
            "This library was written by a newer Sidenote. Update Sidenote to open it. Nothing was changed.",
        ),
        _ => Error(format!("The library could not be opened: {}", failure.take().unwrap_or(error))),
    };
    let database: Database = result(Ok(request.clone())).await.map_err(unopened)?.unchecked_into();

    // Stand aside when a newer Sidenote upgrades the database.
    let closing = database.clone();
    database
        .unchecked_ref::<Request>()
        .on("versionchange", &Closure::once_into_js(move || closing.close()));
    DATABASE.set(Some(database.clone()));
    Ok(database)
}
