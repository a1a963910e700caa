//! A source between the works that it cites and those that cite it.

use sidenote_model::Item;

use super::results::Results;
use crate::prelude::*;

const MOST_A_SIDE: usize = 8;
const ROW_HEIGHT: usize = 28;

pub fn graph(
    source: &Source,
    references: Results,
    citing: Results,
    side: RwSignal<&'static str>,
) -> AnyView {
    // The library's own first, then the most cited.
    let [left, right] = [references, citing].map(|results| {
        Memo::new(move |_| {
            let works = results.works.read();
            let mut places: Vec<_> = (0..works.len()).collect();
            places.sort_by_cached_key(|&place| {
                (results.saved_as(place).is_none(), u32::MAX - works[place].cited_by.unwrap_or(0))
            });
            places.truncate(MOST_A_SIDE);
            places
        })
    });
    let edges = move || {
        let edges_of = |count: usize, x: u8| {
            let y = move |row: usize| {
                (2 * row + 1) as i32 * ROW_HEIGHT as i32 / 2 - (count * ROW_HEIGHT / 2) as i32
            };
            (0..count).map(move |row| format!("M50 0C50 {0} 50 {0} {x} {0}", y(row)))
        };
        edges_of(left.read().len(), 0).chain(edges_of(right.read().len(), 100)).collect::<String>()
    };
    let height = move || left.read().len().max(right.read().len()).max(1) * ROW_HEIGHT;
    let column = move |name: &'static str, results: Results, places: Memo<Vec<usize>>| {
        let node = move |place: usize| {
            let (item, is_saved) = (
                results.works.read()[place].source.item.clone(),
                results.saved_as(place).is_some(),
            );
            let title =
                format!("{}{}", item.plain_title(), if is_saved { " (in library)" } else { "" });
            let show = move |_| {
                side.set(name);
                request_animation_frame(move || {
                    let link = format!(".works > :nth-child({}) .row :is(a, button)", place + 1);
                    document()
                        .body()
                        .and_then(|body| dom::within(&body, &link))
                        .map(|link| link.focus());
                });
            };
            view! {
                <button
                    type="button"
                    class="truncate"
                    class:saved=is_saved
                    title=title
                    on:click=show
                >
                    {is_saved.then_some("✓ ")}
                    {short(&item)}
                </button>
            }
        };
        view! {
            <div class="nodes" role="group" aria-label=name>
                {move || places.get().into_iter().map(node).collect_view()}
            </div>
        }
    };
    let drawing = move || {
        format!(
            r#"<svg aria-hidden="true" height="{0}" viewBox="0 -{1} 100 {0}" preserveAspectRatio="none"><path d="{2}"/></svg>"#,
            height(),
            height() / 2,
            edges()
        )
    };
    view! {
        <figure
            class="graph card"
            aria-label="Citation graph"
            hidden=move || left.read().is_empty() && right.read().is_empty()
        >
            <span class="label">"It cites"</span>
            <span></span>
            <span class="label">"Cited by"</span>
            {column("References", references, left)}
            <div class="hub" title=short(&source.item) inner_html=drawing></div>
            {column("Cited by", citing, right)}
        </figure>
    }
    .into_any()
}

fn short(item: &Item) -> String {
    let name = item.creators().first().map_or_else(|| item.plain_title(), |name| name.short());
    format!("{name} {}", item.year().map(|year| year.to_string()).unwrap_or_default())
}
