//! Bytes that stay outside wasm's memory. `public/files.ts` does the work.

use js_sys::Promise;
use serde::de::DeserializeOwned;
use sidenote_messages::{Error, Result};
use sidenote_model::file::{Hash, MOST_BYTES};
use wasm_bindgen::prelude::*;

use crate::js::{property, settled};

#[wasm_bindgen]
extern "C" {
    #[derive(Clone)]
    pub type Blob;

    #[wasm_bindgen(js_namespace = ["sidenote", "files"])]
    fn fetch(url: &str, most_bytes: f64, must_be_pdf: bool) -> Promise;
    #[wasm_bindgen(js_namespace = ["sidenote", "files"])]
    fn hash(blob: &Blob) -> Promise;
    #[wasm_bindgen(js_namespace = ["sidenote", "files"])]
    fn examine(task: &str, blob: &Blob) -> Promise;
}

/// What to read from a PDF. Both run on a thread of their own, which is stopped if it takes too long.
#[derive(Clone, Copy)]
pub enum Examination {
    /// Answered with `Result<PdfClues>`.
    Clues,
    /// Answered with `PdfText`, or with nothing for a locked file.
    Text,
}

/// For the worker alone.
impl Blob {
    /// From the web, with the user's cookies, or from a `blob:` address. Anything else is refused,
    /// such as a login page.
    pub async fn fetch_pdf(url: &str) -> Result<Self> {
        Ok(settled(fetch(url, MOST_BYTES as f64, true).into()).await?.unchecked_into())
    }

    /// From a page's `blob:` address.
    pub async fn held_at(url: &str) -> Result<Self> {
        if !url.starts_with("blob:") {
            return Err(Error::new("The file can no longer be read."));
        }
        Ok(settled(fetch(url, MOST_BYTES as f64, false).into()).await?.unchecked_into())
    }

    pub async fn hash(&self) -> Result<Hash> {
        Ok(settled(hash(self).into()).await?.as_string().unwrap_or_default())
    }

    pub async fn examine<T: DeserializeOwned>(&self, examination: Examination) -> Result<T> {
        let task = match examination {
            Examination::Clues => "clues",
            Examination::Text => "text",
        };
        let json = settled(examine(task, self).into()).await?.as_string().unwrap_or_default();
        Ok(serde_json::from_str(&json)?)
    }

    pub fn size(&self) -> u64 {
        property(self, "size").as_f64().unwrap_or_default() as u64
    }
}
