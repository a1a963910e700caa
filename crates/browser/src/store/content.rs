//! The bytes of PDFs and images, each stored once under its hash. A short hash finds them too.

use js_sys::Array;
use sidenote_messages::Result;
use wasm_bindgen::JsCast;

use super::idb::{self, FILES, Store};
use super::local;
use crate::blob::Blob;

/// Starts the keys in `local` of each PDF's text, a string for each page.
pub(super) const TEXT: &str = "text/";

/// `None` when only the file's record is on this device.
pub async fn get(hash: &str) -> Result<Option<Blob>> {
    let found = idb::result(files().await?.get(&idb::prefixed(hash))).await?;
    Ok(Some(found)
        .filter(|blob| !hash.is_empty() && !blob.is_undefined())
        .map(JsCast::unchecked_into))
}

pub async fn text(hash: &str) -> Result<Vec<String>> {
    Ok(local::get(&format!("{TEXT}{hash}")).await?.unwrap_or_default())
}

/// How many there are, and their bytes.
pub async fn totals() -> Result<(usize, u64)> {
    let all = Array::from(&idb::result(files().await?.get_all(&idb::prefixed(""))).await?);
    Ok((all.length() as usize, all.iter().map(|blob| blob.unchecked_into::<Blob>().size()).sum()))
}

pub async fn is_empty() -> Result<bool> {
    Ok(idb::result(files().await?.get(&idb::prefixed(""))).await?.is_undefined())
}

async fn files() -> Result<Store> {
    idb::begin(&[FILES], false).await?.store(FILES)
}
