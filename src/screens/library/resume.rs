//! Going back to where reading stopped.

use sidenote_messages::reader::{LAST_READ, OpenSource, ResumeSource};

use crate::prelude::*;

/// Opens a source's page where reading stopped.
pub fn open_page(id: Id) {
    attempt(call(OpenSource { id }));
}

/// The source that was read last, unless it is finished.
#[component]
pub fn Resume() -> impl IntoView {
    let latest = load(|| {
        track::<Source>();
        async {
            let Some(id) = store::local::get::<Id>(LAST_READ).await? else { return Ok(None) };
            let source = store::get::<Source>(&id).await?.map(|source| source.data);
            let source =
                source.filter(|source| source.status != sidenote_model::source::Status::Done);
            Ok(source
                .and_then(|source| Some((id, source.display_title(), source.progress?.percent))))
        }
    });
    move || {
        let (id, title, percent) = latest.get()??;
        Some(
            view! {
                <button
                    type="button"
                    class="row resume"
                    on:click=move |_| attempt(call(ResumeSource { id: id.clone() }))
                >
                    <Icon glyph=Glyph::Bookmark />
                    <strong>"Resume"</strong>
                    <span class="grow truncate">{title}</span>
                    <span class="progress">{format!("{percent}%")}</span>
                </button>
            }
            .into_any(),
        )
    }
}
