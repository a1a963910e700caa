//! Files that ship inside the extension, and files that one of its pages holds.

use js_sys::{Promise, Uint8Array};
use sidenote_messages::{Error, Result};
use wasm_bindgen::prelude::*;

use crate::js::settled;

#[wasm_bindgen]
extern "C" {
    type Response;
    fn fetch(path: &str) -> Promise;
    #[wasm_bindgen(method, js_name = arrayBuffer)]
    fn array_buffer(this: &Response) -> Promise;
}

/// `path` is relative to `dist/`.
pub async fn bundled(path: &str) -> Result<Vec<u8>> {
    let missing = |_| Error(format!("The file {path} is missing from Sidenote. Install it again."));
    read(&format!("/{path}")).await.map_err(missing)
}

/// The content behind a page's `blob:` address.
pub async fn blob(url: &str) -> Result<Vec<u8>> {
    read(url).await.map_err(|_| Error::new("The file can no longer be read. Choose it again."))
}

async fn read(url: &str) -> Result<Vec<u8>> {
    let response = settled(fetch(url).into()).await?;
    let buffer = settled(response.unchecked_into::<Response>().array_buffer().into()).await?;
    Ok(Uint8Array::new(&buffer).to_vec())
}
