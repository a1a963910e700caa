//! A Cornell sheet: cues beside the notes, and a summary below both.

use sidenote_editing::cornell::cards;
use sidenote_model::note::Cornell;

use super::area::MarkdownArea;
use super::insert::{quote_from_page, selection_of};
use super::surface::Surface;
use crate::features::notes::{Markdown, note_beside};
use crate::prelude::*;

#[component]
pub fn Sheet(
    draft: Draft<Note>,
    body: Surface,
    active: RwSignal<Surface>,
    is_reviewing: RwSignal<bool>,
) -> impl IntoView {
    let cues = Surface::new(
        draft,
        |note| note.cornell.as_ref().map_or("", |sheet| &sheet.cues),
        |note| &mut note.cornell.get_or_insert_default().cues,
    );
    let summary = Surface::new(
        draft,
        |note| note.cornell.as_ref().map_or("", |sheet| &sheet.summary),
        |note| &mut note.cornell.get_or_insert_default().summary,
    );
    let tab = use_tab();
    let capture = move || {
        let tab = tab.get_untracked();
        attempt(async move {
            let (passage, tab) = selection_of(tab.as_ref())
                .await
                .zip(tab)
                .ok_or(Error::new("Select some text on the page first."))?;
            let source = quote_from_page(body, passage, &tab).await?;
            draft.edit(|note| {
                if note.source.is_none() {
                    (note.source, note.url) = (Some(source), note_beside(Some(&tab)).url);
                }
            });
            Ok(())
        });
    };
    // Paper gets the rendered text, which must be there before the browser lays out the page.
    let for_print = settled(draft.value(), 500);
    let printed = move |read: fn(&Note) -> String| {
        view! {
            <div class="only-print">
                <Markdown text=Memo::new(move |_| for_print.with(read)) />
            </div>
        }
    };
    view! {
        <Show when=move || is_reviewing.get()>
            <Review draft />
        </Show>
        <div class="cornell" class:reviewing=is_reviewing>
            <section class="cues">
                <h2 class="label">"Cues"</h2>
                <MarkdownArea
                    label="Cues"
                    placeholder="A question or keyword a line"
                    surface=cues
                    active
                />
                {printed(|note| sheet(note).cues)}
            </section>
            <section class="body">
                <div class="row">
                    <h2 class="label grow">"Notes"</h2>
                    <Button look=Look::Quiet icon=Glyph::Quote on_click=capture>
                        "Capture selection"
                    </Button>
                </div>
                <MarkdownArea
                    label="Note"
                    placeholder="A paragraph for each cue"
                    surface=body
                    active
                />
                {printed(|note| note.body.clone())}
            </section>
            <section class="summary">
                <h2 class="label">"Summary"</h2>
                <MarkdownArea
                    label="Summary"
                    placeholder="The gist, in your own words"
                    surface=summary
                    active
                />
                {printed(|note| sheet(note).summary)}
            </section>
        </div>
    }
}

#[component]
fn Review(draft: Draft<Note>) -> impl IntoView {
    let all = move || {
        let mut all = draft.with(|note| cards(&sheet(note).cues, &note.body));
        if all.is_empty() {
            return view! {
                <Empty icon=Glyph::Eye title="Nothing to review yet">
                    "Write a cue for each paragraph of the notes."
                </Empty>
            }
            .into_any();
        }
        all.extend(
            Some(("Summary".into(), draft.with(sheet).summary))
                .filter(|(_, summary)| !summary.trim().is_empty()),
        );
        all.into_iter()
            .map(|(cue, answer)| {
                view! {
                    <details>
                        <summary>{cue}</summary>
                        <Markdown text=answer />
                    </details>
                }
            })
            .collect_view()
            .into_any()
    };
    view! {
        <div class="review" role="region" aria-label="Review">
            {all}
        </div>
    }
}

fn sheet(note: &Note) -> Cornell {
    note.cornell.clone().unwrap_or_default()
}
