use sidenote_browser::chrome::tabs;
use sidenote_messages::find::FindPdf;
use sidenote_messages::send::Content;

use crate::features::assist::summary_item;
use crate::features::check::check_sources;
use crate::features::send::open_send_dialog;
use crate::prelude::*;

/// The items of a saved source's menu that involve other services.
pub fn source_menu_items(draft: Draft<Source>) -> AnyView {
    let find_pdf = move || {
        let (id, saved) = (draft.id(), draft.saved());
        toast::show("Looking for a free PDF…");
        attempt(async move {
            saved.await?;
            tabs::open_web(&call(FindPdf { id }).await?).await.map(drop)
        });
    };
    view! {
        <MenuItem
            icon=Glyph::Link
            on_click=move || go(
                &address(links::FIND, &[("part", "related"), ("source", &draft.id())]),
            )
        >
            "References and citing works"
        </MenuItem>
        <MenuItem icon=Glyph::Page on_click=find_pdf>
            "Find a free PDF"
        </MenuItem>
        <MenuItem icon=Glyph::Check on_click=move || check_sources(vec![draft.id()])>
            "Check against the registry"
        </MenuItem>
        <MenuItem
            icon=Glyph::Upload
            on_click=move || open_send_dialog(Content::Sources(vec![draft.id()]))
        >
            "Send to…"
        </MenuItem>
        {summary_item(draft)}
    }
    .into_any()
}
