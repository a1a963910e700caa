//! A list of works that grows as its services answer, and as it is scrolled.

use std::pin::Pin;

use leptos::html;
use sidenote_library::address::is_web;
use sidenote_library::fields::byline;
use sidenote_library::works;
use sidenote_messages::cite::FormatEntry;
use sidenote_messages::find::{CompleteWork, SaveWork};
use sidenote_model::Listed;
use sidenote_model::item::without_markup;
use sidenote_model::listed::Found;

use super::status_line;
use crate::features::citation::copy_citation;
use crate::features::retraction::retracted_mark;
use crate::prelude::*;

/// Asks for a page by its number.
pub type Feed = std::rc::Rc<dyn Fn(usize) -> Pin<Box<dyn Future<Output = Result<Found>>>>>;

#[derive(Clone, PartialEq)]
enum FeedState {
    Asking,
    HasMore,
    Done,
    Failed(Error),
}

#[derive(Clone, Copy)]
pub struct Results {
    pub works: RwSignal<Vec<Listed>>,
    /// For each work, the id of the library's record.
    pub saved: ReadSignal<Option<Vec<Option<Id>>>>,
    feeds: StoredValue<Vec<(&'static str, Feed)>, LocalStorage>,
    /// For each feed, with its next page.
    states: RwSignal<Vec<(FeedState, usize)>>,
}

impl Results {
    pub fn start(feeds: Vec<(&'static str, Feed)>) -> Self {
        let works = RwSignal::new(Vec::<Listed>::new());
        let saved = load(move || {
            track::<Source>();
            let works = works.get();
            async move {
                let mut ids = Vec::new();
                for work in works {
                    let known = store::source_like(&work.source).await?;
                    ids.push(known.map(|known| known.id));
                }
                Ok(ids)
            }
        });
        let states = RwSignal::new(vec![(FeedState::HasMore, 0); feeds.len()]);
        let results = Self { works, saved, states, feeds: StoredValue::new_local(feeds) };
        results.ask(false);
        results
    }

    pub fn saved_as(self, place: usize) -> Option<Id> {
        self.saved.read().as_ref()?.get(place)?.clone()
    }

    /// Asks the feeds that have more, or else those that failed.
    fn ask(self, again: bool) {
        for (place, (state, page)) in
            self.states.try_get_untracked().unwrap_or_default().into_iter().enumerate()
        {
            let is_wanted = if again {
                matches!(state, FeedState::Failed(_))
            } else {
                state == FeedState::HasMore
            };
            if !is_wanted {
                continue;
            }
            self.states.write()[place].0 = FeedState::Asking;
            let asking = self.feeds.read_value()[place].1(page);
            attempt(async move {
                let state = match asking.await {
                    Ok(found) => {
                        self.works.try_update(|list| works::merge(list, found.works));
                        (
                            if found.has_more { FeedState::HasMore } else { FeedState::Done },
                            page + 1,
                        )
                    }
                    Err(error) => (FeedState::Failed(error), page),
                };
                self.states.try_update(|all| all[place] = state);
                Ok(())
            });
        }
    }

    pub fn view(self, label: &'static str, if_none: &'static str) -> AnyView {
        let count = Memo::new(move |_| self.works.read().len());
        let any =
            move |wanted: FeedState| self.states.read().iter().any(|(state, _)| *state == wanted);
        let status = move || {
            let states = self.states.get();
            let names = self.feeds.read_value().iter().map(|(name, _)| *name).collect::<Vec<_>>();
            let asked =
                states.iter().zip(names).filter(|((state, _), _)| *state == FeedState::Asking);
            match (asked.map(|(_, name)| name).collect::<Vec<_>>().join(", "), count.get()) {
                (names, _) if !names.is_empty() => format!("Asking {names}…"),
                (_, 0) if any(FeedState::Done) => if_none.into(),
                (_, 0) => String::new(),
                (_, count) => text::count(count, "work"),
            }
        };
        let failures = move || {
            let failure = |(state, _)| {
                if let FeedState::Failed(Error(text)) = state { Some(text) } else { None }
            };
            let texts: Vec<_> = self.states.get().into_iter().filter_map(failure).collect();
            (!texts.is_empty()).then(|| {
                view! {
                    <Banner>
                        <div class="stack tight">
                            <p>{texts.join(" ")}</p>
                            <div>
                                <Button on_click=move || self.ask(true)>"Try again"</Button>
                            </div>
                        </div>
                    </Banner>
                }
            })
        };
        let end = NodeRef::<html::Div>::new();
        // Polled, as a scroll event does not bubble from whichever box it is that scrolls.
        let ask_when_near = move || {
            let height =
                window().inner_height().ok().and_then(|height| height.as_f64()).unwrap_or_default();
            let top =
                end.try_get_untracked().flatten().map(|end| end.get_bounding_client_rect().top());
            if top.is_some_and(|top| top > 0.0 && top < height + 200.0) {
                self.ask(false);
            }
        };
        if let Ok(timer) =
            set_interval_with_handle(ask_when_near, std::time::Duration::from_millis(400))
        {
            on_cleanup(move || timer.clear());
        }
        view! {
            {move || status_line(status(), false)}
            {failures}
            <ul class="works" aria-label=label>
                <For
                    each=move || 0..count.get()
                    key=|place| *place
                    children=move |place| self.row(place)
                />
            </ul>
            <div node_ref=end hidden=move || !any(FeedState::HasMore)>
                <Button on_click=move || self.ask(false)>"More"</Button>
            </div>
        }
        .into_any()
    }

    fn row(self, place: usize) -> AnyView {
        let work = Memo::new(move |_| self.works.read().get(place).cloned().unwrap_or_default());
        let source = move || work.get_untracked().source;
        let is_saving = RwSignal::new(false);
        let save = move || {
            is_saving.set(true);
            let saving = call(SaveWork { source: source() });
            attempt(async move {
                let saved = saving.await;
                is_saving.try_set(false);
                saved.map(drop)
            });
        };
        let cite = move || {
            let completing = call(CompleteWork { source: source() });
            attempt(async move {
                copy_citation(
                    "Citation",
                    call(FormatEntry { source: completing.await?, style: None }).await?,
                )
                .await
            });
        };
        let about = move || {
            let Source { item, is_retracted, .. } = work.get().source;
            let url = item
                .text("DOI")
                .map(|doi| format!("https://doi.org/{doi}"))
                .or(item.text("URL"))
                .filter(|url| is_web(url));
            let summary = item.text("abstract").map(|text| {
                view! {
                    <details>
                        <summary>
                            <span>{without_markup(&text)}</span>
                        </summary>
                    </details>
                }
            });
            view! {
                <span>
                    {is_retracted.then(retracted_mark)}
                    <a class="work-title" href=url target="_blank" rel="noreferrer">
                        {item.plain_title()}
                    </a>
                </span>
                <span class="muted small">{byline(&item)}</span>
                {summary}
            }
        };
        let saving = move || match self.saved_as(place) {
            Some(id) => in_library(&id),
            None => view! {
                <Button icon=Glyph::Bookmark disabled=is_saving on_click=save>
                    "Save"
                </Button>
            }
            .into_any(),
        };
        let pdf = move || {
            work.get().source.pdf_url.map(|url| {
                view! {
                    <a href=url target="_blank" rel="noreferrer">
                        "PDF"
                    </a>
                }
            })
        };
        view! {
            <li>
                {about}
                <div class="row">
                    {saving} <Button look=Look::Quiet icon=Glyph::Quote on_click=cite>
                        "Cite"
                    </Button> <span class="grow"></span>
                    <span class="muted small">
                        {move || {
                            work.read()
                                .cited_by
                                .map(|count| format!("Cited by {}", text::number(count as usize)))
                        }}
                    </span> {pdf}
                </div>
            </li>
        }
        .into_any()
    }
}

pub fn in_library(id: &str) -> AnyView {
    view! {
        <a class="saved-mark" href=links::source(id)>
            <Icon glyph=Glyph::Check />
            "In library"
        </a>
    }
    .into_any()
}
