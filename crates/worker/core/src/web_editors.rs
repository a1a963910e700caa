//! Counting words on the sites that the user chose. No other site gets the script.

use sidenote_browser::Result;
use sidenote_browser::chrome::scripting::{SiteScript, World};
use sidenote_browser::chrome::tabs;
use sidenote_browser::store::{self, changes, local};
use sidenote_editing::count;
use sidenote_library::address::site;
use sidenote_messages::writing::{CountWords, UNREADABLE_SITES, Writing};

use crate::writing;

const SCRIPTS: [SiteScript; 2] = [
    SiteScript { name: "words", world: World::Isolated },
    SiteScript { name: "codemirror", world: World::Main },
];

pub async fn typed(url: &str, before: &str, after: &str) -> Result<()> {
    let Some(place) = chosen_site(url).await? else { return Ok(()) };
    let words = count::words(after) as i64 - count::words(before) as i64;
    writing::count_words(CountWords { place, words }).await
}

pub async fn mark_unreadable(url: &str) -> Result<()> {
    let mut sites: Vec<String> = local::get(UNREADABLE_SITES).await?.unwrap_or_default();
    let Some(site) = chosen_site(url).await?.filter(|site| !sites.contains(site)) else {
        return Ok(());
    };
    sites.push(site);
    local::set(UNREADABLE_SITES, &sites).await?;
    changes::announce_topic(UNREADABLE_SITES)
}

/// Makes the registered scripts follow the settings, in tabs that are open already too.
pub async fn register() -> Result<()> {
    let sites = store::settings::<Writing>().await?.sites;
    let mut matches: Vec<_> = sites
        .iter()
        .flat_map(|site| [format!("*://{site}/*"), format!("*://www.{site}/*")])
        .collect();
    matches.sort_unstable();
    for script in SCRIPTS {
        let mut current = script.sites().await?;
        current.sort_unstable();
        if current == matches {
            continue;
        }
        if !current.is_empty() {
            script.unregister().await?;
        }
        if matches.is_empty() {
            continue;
        }
        script.register(&matches).await?;
        for tab in tabs::matching(&matches).await? {
            let _closed_meanwhile = script.run_in(tab.id).await;
        }
    }
    Ok(())
}

async fn chosen_site(url: &str) -> Result<Option<String>> {
    let sites = store::settings::<Writing>().await?.sites;
    Ok(site(url).filter(|site| sites.contains(site)))
}
