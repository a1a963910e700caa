//! Copying rich and plain text together, from a page or from the worker.

use js_sys::Promise;
use sidenote_messages::Result;
use wasm_bindgen::prelude::*;

use crate::js::settled;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = sidenote, js_name = copy)]
    fn copy_both(text: &str, html: Option<&str>) -> Promise;
}

pub async fn copy(text: &str, html: Option<&str>) -> Result<()> {
    settled(copy_both(text, html.filter(|html| !html.is_empty())).into()).await.map(drop)
}
