//! Files in and out.

use js_sys::{Array, Promise, Uint8Array};
use leptos::html;
use leptos::prelude::*;
use sidenote_browser::{Result, js_error};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, BlobPropertyBag, DataTransfer, File, FileList, HtmlAnchorElement, Url};

use super::{Button, Glyph};

/// A button that opens the file picker.
#[component]
pub fn FileButton(
    /// File endings, such as `.json,.bib`.
    accept: &'static str,
    #[prop(optional)] multiple: bool,
    #[prop(into)] on_files: UnsyncCallback<(Vec<File>,)>,
    children: Children,
) -> impl IntoView {
    let input = NodeRef::<html::Input>::new();
    let picked = move |_| {
        let Some(input) = input.get() else { return };
        on_files.run((files(input.files()),));
        // So that picking the same file again is a change.
        input.set_value("");
    };
    view! {
        <Button
            icon=Glyph::Upload
            on_click=move || input.get().iter().for_each(|input| input.click())
        >
            {children()}
        </Button>
        <input node_ref=input type="file" hidden accept=accept multiple=multiple on:change=picked />
    }
}

pub fn files(list: Option<FileList>) -> Vec<File> {
    list.iter().flat_map(|list| (0..list.length()).filter_map(|index| list.get(index))).collect()
}

pub async fn read(file: &File) -> Result<Vec<u8>> {
    Ok(Uint8Array::new(&JsFuture::from(file.array_buffer()).await.map_err(js_error)?).to_vec())
}

pub fn download(name: &str, media_type: &str, bytes: &[u8]) -> Result<()> {
    download_parts(name, media_type, &Array::of1(&Uint8Array::from(bytes)))
}

/// For a file too large to hold in wasm's memory: `parts` are JavaScript strings or byte arrays.
pub fn download_parts(name: &str, media_type: &str, parts: &JsValue) -> Result<()> {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    let blob = Blob::new_with_str_sequence_and_options(parts, &options).map_err(js_error)?;
    download_blob(name, &blob)
}

pub fn download_blob(name: &str, blob: &JsValue) -> Result<()> {
    let url = address_for_a_while(blob)?;
    let link: HtmlAnchorElement =
        document().create_element("a").map_err(js_error)?.unchecked_into();
    link.set_href(&url);
    link.set_download(name);
    link.click();
    Ok(())
}

/// A `blob:` address that lasts for a minute.
pub fn address_for_a_while(blob: &JsValue) -> Result<String> {
    let url = Url::create_object_url_with_blob(blob.unchecked_ref()).map_err(js_error)?;
    let held = url.clone();
    set_timeout(move || drop(Url::revoke_object_url(&held)), std::time::Duration::from_secs(60));
    Ok(url)
}

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = ["sidenote", "files"])]
    fn pick(accept: &str, choice: &str) -> Promise;
    #[wasm_bindgen(js_namespace = ["sidenote", "files"])]
    fn dropped(data: &DataTransfer) -> Promise;
}

#[derive(Clone, Copy)]
pub enum Choice {
    File,
    Files,
    Folder,
}

/// Opens the file picker. Call it within the click. Cancelling gives no files.
pub fn choose(accept: &str, choice: Choice) -> impl Future<Output = Result<Vec<File>>> + use<> {
    let choice = match choice {
        Choice::File => "file",
        Choice::Files => "files",
        Choice::Folder => "folder",
    };
    files_from(pick(accept, choice))
}

/// The files of a drop, with those inside its folders. Call it within the event.
pub fn in_drop(data: &DataTransfer) -> impl Future<Output = Result<Vec<File>>> + use<> {
    files_from(dropped(data))
}

async fn files_from(promise: Promise) -> Result<Vec<File>> {
    let files = JsFuture::from(promise).await.map_err(js_error)?;
    Ok(Array::from(&files).iter().map(JsCast::unchecked_into).collect())
}
