//! The notes on the page, its highlights first and in its order, and a box for the next one.

use sidenote_browser::chrome::{pdf_reader, scripting};
use sidenote_editing::quotation;
use sidenote_library::address::{is_web, without_tracking};
use sidenote_messages::event::Tab;
use sidenote_messages::page::{Found, ToReader};
use sidenote_messages::pdf_reader::ToPdfReader;
use sidenote_messages::reader::PAINTED;
use sidenote_model::note::Color;

use crate::features::notes::{Composer, NoteCards, OnPage, note_beside};
use crate::prelude::*;

#[component]
pub fn PageNotes(tab: Memo<Tab>, source: Memo<Option<Id>>) -> impl IntoView {
    let all = load(move || {
        track::<Note>();
        let (url, source) = (tab.get().url, source.get());
        async move { store::notes_on(Some(&url), source.as_deref()).await }
    });
    let found = load(move || {
        track_topic(PAINTED);
        let id = tab.read().id;
        async move {
            if let Some(found) = pdf_reader::ask(id, &ToPdfReader::Report).await {
                return Ok(found);
            }
            // No script answers on a page without highlights.
            Ok(scripting::tell::<Found>(id, &ToReader::Report).await.unwrap_or_default())
        }
    });
    let (writing, chosen) = (RwSignal::new(sidenote_browser::new_id()), RwSignal::new(None));
    let has_color =
        move |color| all.read().iter().flatten().any(|note| color_of(note) == Some(color));
    let filter = move || chosen.get().filter(|color| has_color(*color));
    let listed = move || {
        let mut notes = all.get().unwrap_or_default();
        notes.retain(|note| filter().is_none() || color_of(note) == filter());
        let order = found.get().unwrap_or_default().in_order;
        notes.sort_by_cached_key(|note| {
            let place = order.iter().position(|id| *id == note.id).unwrap_or(usize::MAX);
            (place, note.data.highlight.as_ref().map_or(u32::MAX, |highlight| highlight.start))
        });
        notes
    };
    let others = Signal::derive(move || {
        listed().into_iter().filter(|note| note.id != *writing.read()).collect::<Vec<_>>()
    });
    let blank =
        move || Note { source: source.get_untracked(), ..note_beside(Some(&tab.read_untracked())) };
    let swatch = move |color: Color| {
        let label = format!("Only {}", color.name());
        view! {
            <button
                type="button"
                data-color=color.name()
                title=label.clone()
                aria-label=label
                hidden=move || !has_color(color)
                aria-pressed=move || (filter() == Some(color)).to_string()
                on:click=move |_| chosen.set(Some(color).filter(|_| filter() != Some(color)))
            ></button>
        }
    };
    let copy_all = move || {
        let text = as_markdown(&tab.read(), &listed());
        attempt(async move { toast::copy("Notes", &text, None).await });
    };
    let count = move || all.read().as_ref().map(Vec::len).filter(|count| *count > 0);
    view! {
        <section class="stack" aria-label="Notes on this page">
            <div class="row tight">
                <h2 class="section-title grow">"Notes"<span class="count">{count}</span></h2>
                <div class="swatches" role="group" aria-label="Filter by colour">
                    {Color::ALL.map(swatch)}
                </div>
                {move || {
                    count()
                        .map(|_| {
                            view! {
                                <IconButton
                                    icon=Glyph::Copy
                                    label="Copy all notes"
                                    on_click=copy_all
                                />
                            }
                        })
                }}
            </div>
            <NoteCards notes=others on_page=OnPage { tab, found } />
            <Composer id=writing blank />
        </section>
    }
}

fn color_of(note: &Record<Note>) -> Option<Color> {
    note.data.highlight.as_ref().map(|highlight| highlight.color)
}

fn as_markdown(tab: &Tab, notes: &[Record<Note>]) -> String {
    let url = without_tracking(&tab.url);
    let mut parts = vec![format!("# {}", quotation::escape(&tab.title))];
    parts.extend(is_web(&url).then(|| url.clone()));
    for Note { title, body, highlight, .. } in notes.iter().map(|note| &note.data) {
        parts.extend((!title.is_empty()).then(|| format!("## {}", quotation::escape(title))));
        parts.extend(highlight.as_ref().map(|passage| {
            let link = quotation::link_to(passage, Some(&url)).filter(|link| is_web(link));
            quotation::of_highlight(passage, None, link.as_deref())
        }));
        parts.extend(Some(body.trim().to_owned()).filter(|body| !body.is_empty()));
    }
    parts.join("\n\n") + "\n"
}
