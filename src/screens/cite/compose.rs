//! One citation of one or more sources: in the text, in a footnote, and in the bibliography.

use std::collections::BTreeMap;

use sidenote_library::fields::byline;
use sidenote_messages::cite::{FormatDocument, FormatWorksCited, Formatted};
use sidenote_model::citation::{Cite, CiteMode, Cluster};

use super::source_search::SourceSearch;
use crate::features::citation::current::{PageSource, use_page_source};
use crate::features::citation::{CitationText, DefaultStylePicker, copy_citation, track_styles};
use crate::features::opened::opened;
use crate::features::retraction::retraction_warning;
use crate::features::source::CitationBox;
use crate::prelude::*;

/// For footnotes, when the chosen style has none.
const NOTE_STYLE: &str = "chicago-notes-bibliography";

/// A source by its id. The page's has none until it is saved.
type Key = Option<Id>;

#[component]
pub fn Compose() -> impl IntoView {
    let (page, asked) = (use_page_source(), query("source"));
    let added = RwSignal::new(Vec::from_iter(asked.get_untracked()));
    let cites_page = RwSignal::new(asked.get_untracked().is_none());
    let locators = RwSignal::new(BTreeMap::<Key, String>::new());
    let mode = remembered("cite-mode", CiteMode::Normal);
    let stored = load(move || {
        track::<Source>();
        let ids = added.get();
        async move { store::get_many::<Source>(&ids).await }
    });
    let cited = Memo::new(move |_| {
        let mut cited = Vec::from_iter(if cites_page.get() { page.get()? } else { None });
        for record in stored.get()? {
            if !cited.iter().any(|found| found.id.as_ref() == Some(&record.id)) {
                cited.push(PageSource { id: Some(record.id), source: record.data });
            }
        }
        Some(cited)
    });
    let keys = Memo::new(move |_| {
        cited.read().iter().flatten().map(|found| found.id.clone()).collect::<Vec<_>>()
    });
    let source_of = move |key: Key| {
        Memo::new(move |last: Option<&Source>| {
            let now = cited
                .read()
                .iter()
                .flatten()
                .find(|found| found.id == key)
                .map(|found| found.source.clone());
            now.or(last.cloned()).unwrap_or_default()
        })
    };
    let forms = load(move || {
        track_styles();
        let cited = cited.get().unwrap_or_default();
        let cite = |(item, found): (usize, &PageSource)| Cite {
            locator: locators.read().get(&found.id).cloned().unwrap_or_default(),
            mode: if item == 0 { mode.get() } else { CiteMode::Normal },
            ..Cite::of(item)
        };
        let cites = cited.iter().enumerate().map(cite).collect();
        let sources = cited.into_iter().map(|found| found.source).collect();
        async move { Ok(forms(sources, cites).await) }
    });
    let row = move |key: Key| {
        let (source, key) = (source_of(key.clone()), StoredValue::new(key));
        let title = move || source.read().display_title();
        let remove = move || {
            let key = key.get_value();
            if page.get_untracked().flatten().is_some_and(|found| found.id == key) {
                cites_page.set(false);
            }
            added.write().retain(|id| Some(id) != key.as_ref());
        };
        view! {
            <li class="row tight">
                <span class="grow lines">
                    <strong class="truncate">{title}</strong>
                    <span class="truncate muted small">{move || byline(&source.read().item)}</span>
                </span>
                <input
                    class="locator"
                    placeholder="Page"
                    title="A page or range, or a label such as chap. 3"
                    aria-label=move || format!("Page in {}", title())
                    value=locators.read_untracked().get(&key.get_value()).cloned()
                    on:input=move |event| {
                        _ = locators.write().insert(key.get_value(), event_target_value(&event));
                    }
                />
                <IconButton
                    icon=Glyph::Close
                    label=Signal::derive(move || format!("Remove {}", title()))
                    on_click=remove
                />
            </li>
        }
    };
    let entry = move |key: Key| match key {
        None => {
            view! { <CitationBox source=source_of(None).into() in_cite_screen=true /> }.into_any()
        }
        Some(id) => {
            let editor = |draft: Draft<Source>| {
                view! { <CitationBox source=draft.value() draft in_cite_screen=true /> }.into_any()
            };
            opened(id, editor, || ().into_any()).into_any()
        }
    };
    let only_source =
        Memo::new(move |_| keys.read().first().cloned().filter(|_| keys.read().len() == 1));
    let page_left_out =
        move || page.get().flatten().is_some_and(|found| !keys.read().contains(&found.id));
    view! {
        <div class="stack cited-sources">
            <ul class="stack cited-sources" aria-label="Sources cited">
                <For each=move || keys.get() key=Clone::clone children=row />
            </ul>
            <SourceSearch on_choose=move |id| added.write().push(id) />
            <Show when=page_left_out>
                <div>
                    <Button look=Look::Quiet icon=Glyph::Page on_click=move || cites_page.set(true)>
                        "Add this page"
                    </Button>
                </div>
            </Show>
        </div>
        <Show when=move || cited.read().as_ref().is_some_and(Vec::is_empty)>
            <Empty icon=Glyph::Quote title="Nothing to cite yet">
                "Open a page in a tab, or search your library above."
            </Empty>
        </Show>
        <Show when=move || !keys.read().is_empty()>
            <div class="row wrap">
                <span class="grow picker-slot">
                    <DefaultStylePicker />
                </span>
                <Segmented
                    label="Form"
                    options=[(CiteMode::Normal, "Bracketed"), (CiteMode::Narrative, "Narrative")]
                    value=mode
                    on_change=move |chosen| mode.set(chosen)
                />
            </div>
            {move || retraction_warning(cited.read().iter().flatten().map(|found| &found.source))}
            {move || {
                forms
                    .get()
                    .map(|forms| match forms {
                        Ok(forms) => forms.into_iter().map(form_card).collect_view().into_any(),
                        Err(error) => view! { <Banner danger=true>{error.0}</Banner> }.into_any(),
                    })
            }}
            {move || only_source.get().map(entry)}
        </Show>
    }
}

#[derive(Clone, PartialEq)]
struct Form {
    name: &'static str,
    remark: &'static str,
    citation: Formatted,
}

async fn forms(sources: Vec<Source>, cites: Vec<Cite>) -> Result<Vec<Form>> {
    if cites.is_empty() {
        return Ok(Vec::new());
    }
    // The second note is far from the first, so it takes the short form and not "ibid."
    let clusters = [1, 100].map(|note| Cluster { cites: cites.clone(), note: Some(note) }).to_vec();
    let format = |style| {
        call(FormatDocument { sources: sources.clone(), clusters: clusters.clone(), style })
    };
    let form = |name, remark, citation: Option<_>| {
        citation.map(|rich| Form { name, remark, citation: Formatted::from(rich) })
    };
    let document = format(None).await?;
    let mut citations = document.citations.into_iter();
    let (first, later) =
        (citations.next().unwrap_or_default(), citations.next().unwrap_or_default());
    let in_text =
        form("In-text citation", "", Some(first.in_text).filter(|rich| !rich.text.is_empty()));
    let notes = if document.is_note_style {
        let later = later.note.filter(|note| Some(note) != first.note.as_ref());
        [form("Footnote", "", first.note), form("Later footnote", "", later)]
    } else {
        let note = format(Some(NOTE_STYLE.into()))
            .await?
            .citations
            .into_iter()
            .next()
            .and_then(|first| first.note);
        [form("Footnote", "in Chicago style", note), None]
    };
    let mut forms: Vec<_> = in_text.into_iter().chain(notes.into_iter().flatten()).collect();
    // Several entries are formatted together, so that their numbers and year suffixes agree.
    if sources.len() > 1 {
        let citation = call(FormatWorksCited { sources, style: None }).await?.formatted;
        forms.push(Form { name: "Bibliography", remark: "", citation });
    }
    Ok(forms)
}

fn form_card(Form { name, remark, citation }: Form) -> impl IntoView {
    let shown = Signal::stored(Some(Ok(citation.clone())));
    view! {
        <section class="card citation-box" aria-label=name>
            <div class="row">
                <h2 class="grow label">
                    {name}
                    {(!remark.is_empty())
                        .then(|| view! { <span class="remark">" "{remark}</span> })}
                </h2>
                <Button
                    icon=Glyph::Copy
                    on_click=move || attempt(copy_citation(name, citation.clone()))
                >
                    "Copy"
                </Button>
            </div>
            <CitationText citation=shown />
        </section>
    }
}
