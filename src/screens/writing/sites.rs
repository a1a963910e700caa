//! The sites whose editors count towards the day's words.

use sidenote_browser::clock::today;
use sidenote_library::address::{is_web, site};
use sidenote_library::recapture::add_missing;
use sidenote_messages::writing::{UNREADABLE_SITES, Writing};
use sidenote_model::writing::WordsDay;

use crate::prelude::*;

#[component]
pub fn Sites(days: Signal<Vec<WordsDay>>) -> impl IntoView {
    let (settings, tab) = (use_settings::<Writing>(), use_tab());
    let unreadable = use_local::<Vec<String>>(UNREADABLE_SITES);
    let row = move |site: String| {
        let (date, label) = (today().to_string(), format!("Stop counting on {site}"));
        let words: i64 = days
            .read()
            .iter()
            .filter(|day| day.date == date)
            .filter_map(|day| day.places.get(&site))
            .sum();
        let status = match unreadable.read().contains(&site) && words == 0 {
            true => "Its editor’s text cannot be read whole, so nothing is counted.".into(),
            false => format!("{} today", text::count(words as usize, "word")),
        };
        let own = site.clone();
        let remove = move || {
            let site = own.clone();
            change_settings(move |settings: &mut Writing| {
                settings.sites.retain(|other| *other != site)
            });
        };
        view! {
            <li class="row">
                <span class="grow lines">
                    <span class="truncate">{site}</span>
                    <span class="muted small">{status}</span>
                </span>
                <IconButton icon=Glyph::Close label on_click=remove />
            </li>
        }
    };
    let offer = move || {
        let site = site(&tab.get().filter(|tab| is_web(&tab.url))?.url)
            .filter(|site| !settings.read().sites.contains(site))?;
        let label = format!("Count words on {site}");
        let add = move || {
            let site = [site.clone()];
            change_settings(move |settings: &mut Writing| add_missing(&mut settings.sites, &site));
        };
        Some(view! {
            <div>
                <Button icon=Glyph::Plus on_click=add>
                    <span class="truncate">{label}</span>
                </Button>
            </div>
        })
    };
    view! {
        <p class="muted">
            "Open a site such as Overleaf, and add it here to count what you type there. Only the count is stored, never the text."
        </p>
        <ul class="stack tight" aria-label="Sites">
            {move || settings.get().sites.into_iter().map(row).collect_view()}
        </ul>
        {offer}
    }
}
