//! The zoom of the page that the panel is beside.

use sidenote_browser::chrome::events::{Event, Listener};
use sidenote_browser::chrome::zoom;
use sidenote_library::address::page_key;
use sidenote_messages::event::Tab;
use sidenote_messages::reader::ChangeZoom;
use sidenote_messages::zoom::{PRESETS, Zoom, ZoomChange};

use crate::prelude::*;

#[component]
pub fn ZoomBar(tab: Memo<Tab>) -> impl IntoView {
    let (rules, zoomed) = (use_settings::<Zoom>(), Trigger::new());
    StoredValue::new_local(Listener::new(Event::TabZoomed, move || zoomed.notify()));
    let read = load(move || {
        zoomed.track();
        let id = tab.read().id;
        async move { Ok(zoom::get(id).await.unwrap_or(100)) }
    });
    let level = move || read.get().unwrap_or(100);
    let change =
        move |change| attempt(call(ChangeZoom { tab_id: tab.read_untracked().id, change }));
    let options = Signal::derive(move || {
        let mut levels = PRESETS.to_vec();
        if let Err(at) = levels.binary_search(&level()) {
            levels.insert(at, level());
        }
        levels.iter().map(|level| (level.to_string(), format!("{level}%"))).collect::<Vec<_>>()
    });
    let is_plain = move || level() == 100 && rules.read().level_at(&tab.read().url).is_none();
    view! {
        <div
            class="row tight wrap zoom"
            role="group"
            aria-label="Zoom"
            hidden=move || page_key(&tab.read().url).is_none()
        >
            <IconButton
                icon=Glyph::Minus
                label="Zoom out"
                on_click=move || change(ZoomChange::Out)
            />
            <Select
                label="Zoom level"
                quiet=true
                options
                value=Signal::derive(move || level().to_string())
                on_change=move |level: String| change(ZoomChange::To(level.parse().unwrap_or(100)))
            />
            <IconButton icon=Glyph::Plus label="Zoom in" on_click=move || change(ZoomChange::In) />
            <IconButton
                icon=Glyph::Undo
                label="Reset zoom"
                disabled=Signal::derive(is_plain)
                on_click=move || change(ZoomChange::Reset)
            />
            <span class="grow"></span>
            <Toggle
                checked=Signal::derive(move || rules.read().has_page(&tab.read().url))
                on_change=move |is_on| change(ZoomChange::ForPage(is_on))
            >
                "Zoom this page only"
            </Toggle>
        </div>
    }
}
