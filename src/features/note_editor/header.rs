//! Above the text: the title, the note's menu, and what the note is about.

use sidenote_messages::notes::RenderForCopy;
use sidenote_messages::send::Content;
use sidenote_messages::settings::General;
use sidenote_model::note::Color;

use super::history::History;
use crate::features::citation::StylePicker;
use crate::features::notes::{ExportDialog, PageLink, Quotation};
use crate::features::send::open_send_dialog;
use crate::features::undo::run;
use crate::prelude::*;

#[derive(Clone, Copy, PartialEq)]
enum Open {
    Export,
    History,
    Style,
}

#[component]
pub fn Header(draft: Draft<Note>, is_new: bool) -> impl IntoView {
    let open = RwSignal::new(None);
    let close = move || open.set(None);
    let show = move |dialog| {
        let saved = draft.saved();
        attempt(async move { saved.await.map(|()| open.set(Some(dialog))) });
    };
    let copy = move || {
        let (id, saved) = (draft.id(), draft.saved());
        attempt(async move {
            saved.await?;
            let copy = call(RenderForCopy { id }).await?;
            toast::copy("Note", &copy.text, Some(&copy.html)).await
        });
    };
    let send = move || {
        let (id, saved) = (draft.id(), draft.saved());
        attempt(async move { saved.await.map(|()| open_send_dialog(Content::Note(id))) });
    };
    // Nothing links to a new note until it has been given its first title.
    let may_be_linked = StoredValue::new(!is_new);
    let retitle = move |event| {
        draft.edit(|note| {
            if may_be_linked.get_value() {
                note.linked_as = Some(note.link_name());
            }
            note.title = event_target_value(&event);
        });
    };
    let relink = move || {
        may_be_linked.try_set_value(true);
        if draft.value().try_read_untracked().is_some_and(|note| note.linked_as.is_some()) {
            let (note, saved) = (draft.id(), draft.saved());
            attempt(async {
                saved.await?;
                run(Command::RenameLinks { note }).await.map(drop)
            });
        }
    };
    // The panel may have closed in the middle of a rename.
    if !is_new {
        relink();
    }
    let dialog = move || {
        let open = open.get()?;
        let Note { title, style, .. } = draft.value().get_untracked();
        Some(match open {
            Open::Export => {
                view! { <ExportDialog ids=vec![draft.id()] title style on_close=close /> }
                    .into_any()
            }
            Open::History => view! { <History draft on_close=close /> }.into_any(),
            Open::Style => view! {
                <Dialog title="This note’s citation style" on_close=close>
                    <NoteStyle draft />
                </Dialog>
            }
            .into_any(),
        })
    };
    view! {
        <header class="editor-head">
            <div class="row tight">
                <span class="only-narrow">
                    <IconButton
                        icon=Glyph::Back
                        label="Back to the list"
                        on_click=|| go(links::NOTES)
                    />
                </span>
                <input
                    class="note-title grow"
                    aria-label="Title"
                    placeholder="Title"
                    prop:value=draft.part(|note| note.title.clone())
                    on:input=retitle
                    on:change=move |_| relink()
                />
                <IconButton
                    icon=Glyph::Pin
                    label="Pinned"
                    pressed=draft.part(|note| note.pinned)
                    on_click=move || draft.edit(|note| note.pinned = !note.pinned)
                />
                <Menu label="More for this note">
                    <MenuItem icon=Glyph::Copy on_click=copy>
                        "Copy"
                    </MenuItem>
                    <MenuItem icon=Glyph::Download on_click=move || show(Open::Export)>
                        "Export"
                    </MenuItem>
                    <MenuItem icon=Glyph::Upload on_click=send>
                        "Send to…"
                    </MenuItem>
                    <Show when=move || draft.with(|note| note.cornell.is_some())>
                        <MenuItem icon=Glyph::Page on_click=|| _ = window().print()>
                            "Print"
                        </MenuItem>
                    </Show>
                    <MenuItem icon=Glyph::Quote on_click=move || open.set(Some(Open::Style))>
                        "Citation style"
                    </MenuItem>
                    <MenuItem icon=Glyph::Clock on_click=move || show(Open::History)>
                        "Version history"
                    </MenuItem>
                    <hr />
                    <MenuItem icon=Glyph::Trash danger=true on_click=move || super::delete(draft)>
                        "Delete"
                    </MenuItem>
                </Menu>
            </div>
            <Subject draft />
            {dialog}
        </header>
    }
}

/// The source or page that the note is on, and the passage that it quotes.
#[component]
fn Subject(draft: Draft<Note>) -> impl IntoView {
    let (source_id, url) =
        (draft.part(|note| note.source.clone()), draft.part(|note| note.url.clone()));
    let source = load(move || {
        track::<Source>();
        let id = source_id.get();
        async move {
            Ok(store::get_many::<Source>(id.as_slice())
                .await?
                .pop()
                .map(|source| (links::source(&source.id), source.data.display_title())))
        }
    });
    let place = move || {
        let page = || {
            url.get()
                .filter(|url| sidenote_library::address::is_web(url))
                .map(|url| (url.clone(), sidenote_library::address::page_key(&url).unwrap_or(url)))
        };
        let (address, name) = source.get()?.or_else(page)?;
        let target = (!address.starts_with('/')).then_some("_blank");
        Some(view! {
            <a class="subject row tight" href=address target=target>
                <Icon glyph=Glyph::Page />
                <span class="truncate">{name}</span>
            </a>
        })
    };
    let highlight = draft.part(|note| note.highlight.clone());
    let color = draft
        .part(|note| note.highlight.as_ref().map(|highlight| highlight.color).unwrap_or_default());
    let swatch = move |own: Color| {
        view! {
            <button
                type="button"
                class="button quiet square"
                aria-label=own.name()
                aria-pressed=move || (color.get() == own).to_string()
                on:click=move |_| {
                    draft
                        .edit(|note| {
                            note.highlight.iter_mut().for_each(|highlight| highlight.color = own)
                        })
                }
            >
                <span class="swatch" data-color=own.name()></span>
            </button>
        }
    };
    view! {
        {place}
        {move || {
            highlight
                .get()
                .map(|highlight| {
                    view! {
                        <div class="quoted" tabindex="0" role="group" aria-label="Quotation">
                            <Quotation highlight />
                        </div>
                    }
                })
        }}
        <Show when=move || highlight.read().is_some()>
            <div class="row tight" role="group" aria-label="Highlight colour">
                {Color::ALL.map(swatch)}
                {move || {
                    let place = highlight.get()?.pdf?;
                    Some(view! { <PageLink place source=source_id.get() /> })
                }}
            </div>
        </Show>
    }
}

#[component]
fn NoteStyle(draft: Draft<Note>) -> impl IntoView {
    let (general, own) = (use_settings::<General>(), draft.part(|note| note.style.clone()));
    view! {
        <div class="row wrap">
            <StylePicker
                value=Signal::derive(move || own.get().unwrap_or(general.get().style))
                on_change=move |style| draft.edit(|note| note.style = Some(style))
            />
            <Show
                when=move || own.read().is_some()
                fallback=|| view! { <span class="muted">"The default style"</span> }
            >
                <Button look=Look::Quiet on_click=move || draft.edit(|note| note.style = None)>
                    "Follow the default"
                </Button>
            </Show>
        </div>
    }
}
