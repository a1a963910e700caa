//! A source's bibliography entry, ready to copy.

use sidenote_messages::cite::{COMMON_STYLES, FormatEntry};
use sidenote_messages::settings::General;

use crate::prelude::*;

#[component]
pub fn CitationBox(source: Signal<Source>) -> impl IntoView {
    let general = use_settings::<General>();
    let style = Signal::derive(move || general.get().style);
    let entry = load(move || {
        watch::<General>();
        let request = call(FormatEntry { source: source.get(), style: None });
        async move { Ok(request.await) }
    });
    let copy = move || {
        let Some(entry) = entry.get_untracked() else { return };
        attempt(async move {
            let entry = entry?;
            toast::copy("Citation", &entry.text, Some(&entry.html)).await
        });
    };
    let shown = move || {
        entry.get().map(|entry| match entry {
            Ok(entry) => view! { <div class="citation" inner_html=entry.html></div> }.into_any(),
            Err(error) => view! { <p class="error">{error.0}</p> }.into_any(),
        })
    };
    view! {
        <div class="card citation-box">
            <div class="row">
                <StylePicker value=style on_change=|style| change_settings(|general: &mut General| general.style = style) />
                <span class="grow"></span>
                <Button icon=Glyph::Copy on_click=copy>"Copy"</Button>
            </div>
            {shown}
        </div>
    }
}

#[component]
pub fn StylePicker(
    #[prop(into)] value: Signal<String>,
    #[prop(into)] on_change: UnsyncCallback<(String,)>,
) -> impl IntoView {
    let options = COMMON_STYLES.map(|(id, name)| (id.to_owned(), name.to_owned())).to_vec();
    view! { <Select label="Citation style" options value on_change /> }
}
