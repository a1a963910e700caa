//! A list of sources or notes of any length: only the rows in view are read and drawn.

use std::ops::Range;

use leptos::{ev, html};
use sidenote_library::view::View;
use sidenote_messages::search::{ListRows, Listing, Row};
use sidenote_model::source::Article;
use web_sys::KeyboardEvent;

use crate::prelude::*;

/// As in the style sheet.
const ROW_HEIGHT: usize = 72;
/// Rows are fetched in steps of this many, with a step to spare on each side.
const STEP: usize = 6;

#[derive(Clone, Copy)]
pub struct LiveListing {
    pub listing: ReadSignal<Option<Listing>>,
    view: Signal<View>,
    wanted: RwSignal<Range<usize>>,
}

/// A view's rows, kept current. At first, the top of the list.
pub fn use_listing(view: Signal<View>) -> LiveListing {
    let wanted = RwSignal::new(0..3 * STEP);
    let behind = Trigger::new();
    let listing = load(move || {
        track::<Source>();
        track::<Note>();
        track::<Article>();
        behind.track();
        let (view, wanted) = (view.get(), wanted.get());
        async move {
            let listing = call(ListRows { view, start: wanted.start, count: wanted.len() }).await?;
            if listing.backlog > 0 {
                behind.notify();
            }
            Ok(listing)
        }
    });
    LiveListing { listing, view, wanted }
}

impl LiveListing {
    pub fn total(self) -> Option<usize> {
        self.listing.read().as_ref().map(|listing| listing.total)
    }

    pub fn is_empty(self) -> bool {
        self.listing.read().as_ref().is_some_and(|listing| listing.total + listing.backlog == 0)
    }
}

/// Each row must hold one `a.row-link`, between which the arrow keys move.
#[component]
pub fn RowList(
    label: &'static str,
    rows: LiveListing,
    row: impl Fn(Memo<Row>) -> AnyView + Copy + Send + 'static,
) -> impl IntoView {
    let LiveListing { listing, view, wanted } = rows;
    let scroller = NodeRef::<html::Div>::new();
    let measure = move || {
        let Some(scroller) = scroller.try_get_untracked().flatten() else { return };
        let step_at = |pixels: i32| pixels.max(0) as usize / ROW_HEIGHT / STEP;
        let (first, last) = (
            step_at(scroller.scroll_top()),
            step_at(scroller.scroll_top() + scroller.client_height()),
        );
        let range = first.saturating_sub(1) * STEP..(last + 2).max(3) * STEP;
        wanted.maybe_update(|wanted| std::mem::replace(wanted, range) != *wanted);
    };
    on_window(ev::resize, move |_| measure());
    Effect::new(move |_| {
        view.track();
        scroller.get().inspect(|scroller| scroller.set_scroll_top(0));
        measure();
    });
    let step = move |event: KeyboardEvent| {
        let links = dom::all_within(&*scroller.get_untracked()?, ".row-link");
        let current = links.iter().position(|link| Some(link) == dom::focused().as_ref())?;
        let next = dom::arrow_step(&event, Some(current), links.len())
            .filter(|next| next.abs_diff(current) == 1)?;
        links[next].focus().ok()
    };
    let number = move |read: fn(&Listing) -> usize| listing.read().as_ref().map_or(0, read);
    let pixels = move |read| format!("{}px", number(read) * ROW_HEIGHT);
    let ids = move || {
        listing
            .read()
            .iter()
            .flat_map(|listing| &listing.rows)
            .map(|row| row.id.clone())
            .collect::<Vec<_>>()
    };
    let item = move |id: Id| {
        let find = move || listing.read().as_ref()?.rows.iter().find(|row| row.id == id).cloned();
        row(Memo::new(move |last: Option<&Row>| find().or(last.cloned()).unwrap_or_default()))
    };
    view! {
        <Show when=move || { number(|listing| listing.backlog) > 0 }>
            <p class="muted pad-x" role="status">
                "Indexing: "
                {move || text::count(number(|listing| listing.backlog), "record")}
                " to go"
            </p>
        </Show>
        <div
            node_ref=scroller
            class="rows"
            class:none=move || rows.is_empty()
            on:scroll=move |_| measure()
            on:keydown=move |event| {
                step(event);
            }
        >
            <ul
                aria-label=label
                style:height=move || pixels(|listing| listing.total)
                style:padding-top=move || pixels(|listing| listing.start.min(listing.total))
            >
                <For each=ids key=Clone::clone children=item />
            </ul>
        </div>
    }
}

/// The words around the match where there is one, and otherwise `children`.
#[component]
pub fn RowText(row: Memo<Row>, children: ChildrenFn) -> impl IntoView {
    let run = |(text, is_match): (String, bool)| {
        if is_match { view! { <mark>{text}</mark> }.into_any() } else { text.into_any() }
    };
    move || {
        match row.get().snippet {
        snippet if snippet.is_empty() => children(),
        snippet => view! { <span class="truncate snippet">{snippet.into_iter().map(run).collect_view()}</span> }.into_any(),
    }
    }
}
