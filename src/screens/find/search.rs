//! One search over several services. The query is kept in memory, and in no address.

use std::rc::Rc;

use sidenote_browser::chrome::session;
use sidenote_messages::connections::Provider;
use sidenote_messages::find::{Index, QUERY, SearchPapers};

use super::results::{Feed, Results};
use crate::features::connections::use_connected;
use crate::prelude::*;

thread_local! {
    /// Coming back to the screen shows the last query, and sends nothing until it is asked for.
    static LAST: std::cell::RefCell<String> = const { std::cell::RefCell::new(String::new()) };
}

pub fn search() -> AnyView {
    let (typed, asked) =
        (RwSignal::new(LAST.with_borrow(String::clone)), RwSignal::new(String::new()));
    let chosen = remembered("find-services", Index::PUBLIC.to_vec());
    let connected = use_connected();
    let has_zotero = Memo::new(move |_| {
        [Provider::Zotero, Provider::ZoteroDesktop].iter().any(|one| connected.read().contains(one))
    });
    let submit = move |query: String| {
        LAST.set(query.clone());
        asked.try_set(query.trim().into());
        typed.try_set(query);
    };
    attempt(async move {
        session::get(QUERY).await?.into_iter().for_each(submit);
        session::remove(QUERY).await
    });
    let choice = move |index: Index| {
        let change = move |is_on: bool| {
            chosen.update(|chosen| {
                chosen.retain(|other| *other != index);
                chosen.extend(is_on.then_some(index));
            });
        };
        view! {
            <Toggle checked=Signal::derive(move || chosen.read().contains(&index)) on_change=change>
                {index.name()}
            </Toggle>
        }
    };
    let results = move || {
        let query = asked.get();
        let indexes: Vec<_> = chosen
            .get_untracked()
            .into_iter()
            .filter(|index| *index != Index::Zotero || has_zotero.get_untracked())
            .collect();
        if query.is_empty() || indexes.is_empty() {
            return view! {
                <Empty icon=Glyph::Search title="Search for papers">
                    "Your words go to each service that is ticked, and are forgotten when the browser closes."
                </Empty>
            }.into_any();
        }
        let feed = |index: Index| {
            let query = query.clone();
            let feed: Feed = Rc::new(move |page| {
                Box::pin(call(SearchPapers { index, query: query.clone(), page }))
            });
            (index.name(), feed)
        };
        untrack(|| {
            Results::start(indexes.into_iter().map(feed).collect())
                .view("Results", "Nothing was found. Try fewer words.")
        })
    };
    view! {
        <form
            class="row"
            on:submit=move |event| {
                event.prevent_default();
                submit(typed.get_untracked())
            }
        >
            <SearchBox label="Search for papers" text=typed />
            <button class="button primary">"Find"</button>
        </form>
        <div class="row wrap services" role="group" aria-label="Services">
            {Index::PUBLIC.map(choice)}
            {move || has_zotero.get().then(|| choice(Index::Zotero))}
        </div>
        {results}
        <p class="muted small">"Thank you to arXiv for use of its open access interoperability."</p>
    }
    .into_any()
}
