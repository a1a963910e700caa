//! Lending the worker a file that the user chose.

use sidenote_browser::js_error;
use sidenote_messages::files::Upload;
use web_sys::{File, Url};

use crate::prelude::*;

pub fn is_pdf(file: &File) -> bool {
    file.type_() == "application/pdf" || file.name().to_lowercase().ends_with(".pdf")
}

pub async fn with_upload<T>(file: &File, send: impl AsyncFnOnce(Upload) -> Result<T>) -> Result<T> {
    let url = Url::create_object_url_with_blob(file).map_err(js_error)?;
    let reply = send(Upload { name: file.name(), url: url.clone() }).await;
    Url::revoke_object_url(&url).map_err(js_error).and(reply)
}
