//! Saving a file from the worker.

use js_sys::{Array, Promise};
use sidenote_messages::Result;
use wasm_bindgen::prelude::*;

use crate::js::settled;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = sidenote)]
    fn download(path: &str, parts: &Array) -> Promise;
}

/// A JSON file that is gathered outside wasm's memory, as it may be very large.
#[derive(Default)]
pub struct Download(Array);

impl Download {
    pub fn push(&self, text: &str) {
        self.0.push(&text.into());
    }

    /// `path` is within Downloads. Returns once the file is whole.
    pub async fn save(self, path: &str) -> Result<()> {
        settled(download(path, &self.0).into()).await.map(drop)
    }
}
