//! The language of citations, and the user's own style files.

use sidenote_messages::cite::{CUSTOM_PREFIX, CheckStyle, Citing, ListLanguages};
use sidenote_model::template::CustomStyle;
use web_sys::File;

use crate::prelude::*;
use crate::widgets::file::FileButton;

/// Several times the largest published style.
const LARGEST_BYTES: f64 = 2_000_000.0;

#[component]
pub fn LanguageSelect() -> impl IntoView {
    let citing = use_settings::<Citing>();
    let languages = load(|| call(ListLanguages {}));
    let options = Signal::derive(move || {
        let own = (String::new(), "Style’s language".to_owned());
        [own].into_iter().chain(languages.get().unwrap_or_default()).collect::<Vec<_>>()
    });
    let choose = |tag: String| {
        change_settings(|citing: &mut Citing| {
            citing.language = Some(tag).filter(|tag| !tag.is_empty())
        })
    };
    view! {
        <Select
            label="Language"
            options
            value=Signal::derive(move || citing.get().language.unwrap_or_default())
            on_change=choose
        />
    }
}

#[component]
pub fn AddStyle(on_added: UnsyncCallback<(String,)>) -> impl IntoView {
    let fault = RwSignal::new(None::<String>);
    let add_first = move |files: Vec<File>| {
        let Some(file) = files.into_iter().next() else { return };
        attempt(async move {
            match add(&file).await {
                Ok(id) => _ = on_added.try_run((format!("{CUSTOM_PREFIX}{id}"),)),
                Err(error) => fault.set(Some(format!("{} was not added. {error}", file.name()))),
            }
            Ok(())
        });
    };
    view! {
        <FileButton accept=".csl,.xml" on_files=add_first>
            "Add a .csl file"
        </FileButton>
        {move || fault.get().map(|fault| view! { <Banner danger=true>{fault}</Banner> })}
    }
}

/// A file with a known title replaces the earlier version.
async fn add(file: &File) -> Result<Id> {
    if file.size() > LARGEST_BYTES {
        return Err(Error::new("It is over 2 MB, far more than a CSL style."));
    }
    let xml = String::from_utf8(file::read(file).await?)
        .map_err(|_| Error::new("It is not UTF-8 text."))?;
    let title = call(CheckStyle { xml: xml.clone() }).await?;
    let style =
        CustomStyle { name: if title.trim().is_empty() { file.name() } else { title }, xml };
    match store::all::<CustomStyle>().await?.into_iter().find(|known| known.data.name == style.name)
    {
        Some(known) => store::update(&known.id, |stored| *stored = style).await.map(|()| known.id),
        None => store::create(&style).await,
    }
}
