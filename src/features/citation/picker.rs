//! Choosing a style, among all that are bundled and the user's own.

use sidenote_messages::cite::{
    COMMON_STYLES, CUSTOM_PREFIX, Citing, FormatEntry, NameStyle, SearchStyles, StyleListing,
};
use sidenote_messages::settings::General;
use sidenote_model::template::CustomStyle;
use web_sys::KeyboardEvent;

use super::current::use_preview_source;
use super::style_options::{AddStyle, LanguageSelect};
use super::{CitationText, track_styles};
use crate::features::undo::trash_with_undo;
use crate::prelude::*;

#[component]
pub fn DefaultStyle() -> impl IntoView {
    view! {
        <div class="row wrap">
            <span class="grow">"Default citation style"</span>
            <DefaultStylePicker />
        </div>
    }
}

/// Sets the style that is used wherever no other is chosen.
#[component]
pub fn DefaultStylePicker(#[prop(optional, into)] source: Signal<Option<Source>>) -> impl IntoView {
    let general = use_settings::<General>();
    let choose = |style| change_settings(|general: &mut General| general.style = style);
    view! { <StylePicker value=Signal::derive(move || general.get().style) on_change=choose source /> }
}

#[component]
pub fn StylePicker(
    #[prop(into)] value: Signal<String>,
    #[prop(into)] on_change: UnsyncCallback<(String,)>,
    /// What the preview cites. Without one, it is the page or the newest source.
    #[prop(optional, into)]
    source: Signal<Option<Source>>,
) -> impl IntoView {
    let is_open = RwSignal::new(false);
    let name = load(move || {
        track_styles();
        let id = value.get();
        async move {
            Ok(match COMMON_STYLES.iter().find(|(common, _)| *common == id) {
                Some((_, name)) => (*name).to_owned(),
                None => call(NameStyle { id }).await.unwrap_or_else(|_| "Choose a style".into()),
            })
        }
    });
    let choose = move |id: String| {
        on_change.run((id,));
        is_open.set(false);
    };
    view! {
        <button
            type="button"
            class="button style-picker"
            aria-haspopup="dialog"
            title=move || name.get()
            aria-label=move || format!("Citation style: {}", name.get().unwrap_or_default())
            on:click=move |_| is_open.set(true)
        >
            <span class="truncate">{move || name.get()}</span>
            <Icon glyph=Glyph::Down />
        </button>
        <Show when=move || is_open.get()>
            <Dialog title="Citation style" class="style-dialog" on_close=move || is_open.set(false)>
                <Catalogue current=value.get_untracked() source on_choose=choose />
            </Dialog>
        </Show>
    }
}

#[component]
fn Catalogue(
    current: String,
    source: Signal<Option<Source>>,
    #[prop(into)] on_choose: UnsyncCallback<(String,)>,
) -> impl IntoView {
    let (text, active) = (RwSignal::new(String::new()), RwSignal::new(current.clone()));
    let current = StoredValue::new(current);
    let citing = use_settings::<Citing>();
    let source = if source.read_untracked().is_some() { source } else { use_preview_source() };
    let matches = load(move || {
        track_styles();
        let query = text.get();
        async move { Ok((query.clone(), call(SearchStyles { query }).await?)) }
    });
    let styles =
        Memo::new(move |_| matches.get().map(|(_, found)| found.styles).unwrap_or_default());
    let answered = Memo::new(move |_| matches.get().map(|(query, _)| query).unwrap_or_default());
    Effect::new(move |_| {
        if let (false, Some(best)) = (answered.read().is_empty(), styles.read_untracked().first()) {
            active.set(best.id.clone());
        }
    });
    let preview = load(move || {
        track_styles();
        let (source, style) = (source.get(), Some(active.get()));
        async move {
            let Some(source) = source else { return Ok(None) };
            Ok(Some(call(FormatEntry { source, style }).await))
        }
    });
    let on_key = move |event: KeyboardEvent| {
        let styles = styles.get();
        let place = styles.iter().position(|style| style.id == *active.read());
        if let Some(next) = dom::arrow_step(&event, place, styles.len()) {
            active.set(styles[next].id.clone());
            dom::reveal(&format!("style-{}", styles[next].id));
        } else if event.key() == "Enter" && place.is_some() && answered.get() == text.get() {
            event.prevent_default();
            on_choose.run((active.get(),));
        }
    };
    let row = move |StyleListing { id, name, kind }: StyleListing| {
        let own_file = id.strip_prefix(CUSTOM_PREFIX).map(String::from);
        let id = StoredValue::new(id);
        let is_favourite =
            Signal::derive(move || citing.read().favourites.contains(&id.read_value()));
        let toggle = move || {
            let (id, was_favourite) = (id.get_value(), is_favourite.get_untracked());
            change_settings(move |citing: &mut Citing| match was_favourite {
                true => citing.favourites.retain(|other| *other != id),
                false => citing.favourites.push(id),
            });
        };
        let delete = own_file.map(|record| {
            let delete = move || attempt(trash_with_undo::<CustomStyle>(vec![record.clone()], "style"));
            view! { <IconButton icon=Glyph::Trash label=format!("Delete {name}") on_click=delete /> }
        });
        let show = move || active.set(id.get_value());
        view! {
            <li
                id=format!("style-{}", id.read_value())
                class="row tight"
                class:active=move || *active.read() == *id.read_value()
                on:pointermove=move |_| {
                    if *active.read_untracked() != *id.read_value() {
                        show()
                    }
                }
                on:focusin=move |_| show()
            >
                <button
                    type="button"
                    class="grow row"
                    aria-current=(*id.read_value() == *current.read_value()).then_some("true")
                    on:click=move |_| on_choose.run((id.get_value(),))
                >
                    <span class="grow">{name.clone()}</span>
                    <span class="count">{kind}</span>
                </button>
                {delete}
                <IconButton
                    icon=Glyph::Star
                    label=format!("Favourite {name}")
                    pressed=is_favourite
                    on_click=toggle
                />
            </li>
        }
    };
    let summary = move || {
        let (query, found) = matches.get()?;
        Some(match found.total {
            total if query.trim().is_empty() => {
                format!("Search {} by journal or style name.", text::count(total, "style"))
            }
            0 => "No style matches. Try fewer words, or add a .csl file.".into(),
            total if total > found.styles.len() => {
                format!("The best {} of {}.", found.styles.len(), text::count(total, "style"))
            }
            total => format!("{}.", text::count(total, "style")),
        })
    };
    view! {
        <div class="stack tight">
            <div class="row" on:keydown=on_key>
                <SearchBox label="Journal or style name" text />
            </div>
            <p class="muted small" role="status">
                {summary}
            </p>
        </div>
        <ul class="style-list" aria-label="Styles">
            <For each=move || styles.get() key=Clone::clone children=row />
        </ul>
        <section class="card style-preview" aria-label="Preview" tabindex="0" aria-live="polite">
            <h3 class="label">"Preview"</h3>
            <CitationText citation=Signal::derive(move || preview.get().flatten()) />
        </section>
        <div class="row wrap">
            <LanguageSelect />
            <AddStyle on_added=on_choose />
        </div>
    }
}
