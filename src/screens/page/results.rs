//! The works that the page in the tab lists.

use sidenote_library::address::is_web;
use sidenote_messages::capture::SaveListed;
use sidenote_messages::formats::ExportListed;
use sidenote_model::exchange::Format;
use sidenote_model::{Listed, Name};

use crate::features::download::download_sources;
use crate::prelude::*;

#[component]
pub fn Results(results: Vec<Listed>) -> impl IntoView {
    let total = results.len();
    if total == 0 {
        return view! {
            <Empty icon=Glyph::Search title="This is a search page">
                "Sidenote found no works listed on it. Open a result to save it."
            </Empty>
        }
        .into_any();
    }
    let results = StoredValue::new(results);
    let ticked = RwSignal::new(Vec::<usize>::new());
    let count = Memo::new(move |_| ticked.read().len());
    let saved = load(move || {
        track::<Source>();
        saved_among(results.get_value())
    });
    // With none ticked, exporting and copying take them all.
    let chosen = move || -> Vec<Listed> {
        let ticked = ticked.get_untracked();
        let all = results.get_value().into_iter().enumerate();
        all.filter(|(index, _)| ticked.is_empty() || ticked.contains(index))
            .map(|(_, result)| result)
            .collect()
    };
    let save = move || {
        let sources = chosen().into_iter().map(|result| result.source).collect();
        attempt(async move {
            let added = call(SaveListed { sources }).await?;
            let new = added.iter().filter(|added| added.is_new).count();
            let known = (new < added.len())
                .then(|| format!("; {} already in the library", added.len() - new));
            toast::show(format!(
                "Saved {}{}",
                text::count(new, "source"),
                known.unwrap_or_default()
            ));
            ticked.try_set(Vec::new());
            Ok(())
        });
    };
    let export = move |format| {
        let results = chosen();
        attempt(async move {
            download_sources("results", format, &call(ExportListed { results, format }).await?)
        });
    };
    let copy_titles = move || {
        let titles = chosen()
            .iter()
            .map(|result| result.source.item.plain_title())
            .collect::<Vec<_>>()
            .join("\n");
        attempt(async move { toast::copy("Titles", &titles, None).await });
    };
    let row = move |(index, result)| {
        let is_saved = Signal::derive(move || {
            saved.read().as_ref().is_some_and(|saved| saved.contains(&index))
        });
        view! { <Row result index ticked is_saved /> }
    };
    view! {
        <div class="row results-bar">
            <input
                type="checkbox"
                aria-label="Tick all results"
                prop:checked=move || { count.get() > 0 }
                prop:indeterminate=move || (1..total).contains(&count.get())
                on:change=move |_| {
                    ticked.set((0..if count.get() == 0 { total } else { 0 }).collect())
                }
            />
            <h2 class="grow truncate">{text::count(total, "result")}</h2>
            <Button
                look=Look::Primary
                icon=Glyph::Bookmark
                disabled=Signal::derive(move || count.get() == 0)
                on_click=save
            >
                {move || {
                    if count.get() == 0 {
                        "Save ticked".into()
                    } else {
                        format!("Save {}", count.get())
                    }
                }}
            </Button>
            <Menu label="More for the results">
                <MenuItem icon=Glyph::Download on_click=move || export(Format::Csv)>
                    "Export as CSV"
                </MenuItem>
                <MenuItem icon=Glyph::Download on_click=move || export(Format::BibTex)>
                    "Export as BibTeX"
                </MenuItem>
                <MenuItem icon=Glyph::Copy on_click=copy_titles>
                    "Copy the titles"
                </MenuItem>
            </Menu>
        </div>
        <ul class="results" aria-label="Results">
            {results.get_value().into_iter().enumerate().map(row).collect_view()}
        </ul>
    }
    .into_any()
}

#[component]
fn Row(
    result: Listed,
    index: usize,
    ticked: RwSignal<Vec<usize>>,
    is_saved: Signal<bool>,
) -> impl IntoView {
    let Listed { source: Source { item, pdf_url, .. }, cited_by } = result;
    let names = item.creators();
    let authors = names.iter().take(2).map(Name::short).collect::<Vec<_>>().join(", ")
        + if names.len() > 2 { " et al." } else { "" };
    let facts = [
        Some(authors),
        item.year().map(|year| year.to_string()),
        cited_by.map(|count| format!("Cited by {}", text::number(count as usize))),
    ];
    let facts =
        facts.into_iter().flatten().filter(|fact| !fact.is_empty()).collect::<Vec<_>>().join(" · ");
    let toggle = move |_| {
        ticked.update(|ticked| match ticked.iter().position(|other| *other == index) {
            Some(place) => _ = ticked.swap_remove(place),
            None => ticked.push(index),
        })
    };
    view! {
        <li>
            <label>
                <input
                    type="checkbox"
                    prop:checked=move || ticked.read().contains(&index)
                    on:change=toggle
                />
                <span>{item.plain_title()}</span>
            </label>
            <p class="row small">
                <span class="grow muted">{facts}</span>
                {move || {
                    is_saved
                        .get()
                        .then(|| {
                            view! {
                                <span class="saved-mark">
                                    <Icon glyph=Glyph::Check />
                                    "Saved"
                                </span>
                            }
                        })
                }}
                {pdf_url
                    .filter(|url| is_web(url))
                    .map(|url| {
                        view! {
                            <a href=url target="_blank" rel="noreferrer">
                                "PDF"
                            </a>
                        }
                    })}
            </p>
        </li>
    }
}

async fn saved_among(results: Vec<Listed>) -> Result<Vec<usize>> {
    let mut saved = Vec::new();
    for (index, result) in results.iter().enumerate() {
        saved.extend(store::source_like(&result.source).await?.map(|_| index));
    }
    Ok(saved)
}
