//! Installing, starting, and keeping up with tabs and commits.

use sidenote_browser::chrome::context_menus::{self, Context, Item};
use sidenote_browser::chrome::{action, alarms, pdf_reader, runtime, side_panel, tabs};
use sidenote_browser::clock::now;
use sidenote_browser::{Result, call, log_error, store};
use sidenote_messages::capture::{AutoCapture, Capture};
use sidenote_messages::connections::Provider;
use sidenote_messages::event::{
    Committed, Installed, Started, TabActivated, TabLoaded, TabLoading,
};
use sidenote_messages::files::Pdfs;
use sidenote_messages::library::{NEEDS_REPAIR, Repair};
use sidenote_messages::safekeeping::{BackUpIfDue, SYNC_STATUS, ShareSettings, SyncNow};
use sidenote_messages::search::CatchUp;
use sidenote_messages::send::{CountDocuments, FlushOutbox};
use sidenote_messages::settings;
use sidenote_messages::standup::PlanReminder;
use sidenote_model::writing::WritingSession;
use sidenote_model::{Entity, Millis, Note, Source};

use crate::{badge, page_scripts, web_editors, writing};

/// Long enough for a burst of typing to travel as one change.
const SYNC_DELAY: Millis = 60_000;

/// Each item's id is the name of the command it runs.
const MENU: [Item; 5] = [
    Item { id: "save-page", title: "Save page to Sidenote", contexts: ON_PAGE_OR_ICON },
    Item { id: "copy-citation", title: "Copy citation", contexts: ON_PAGE_OR_ICON },
    Item { id: "add-selection", title: "Add to notes", contexts: &[Context::Selection] },
    Item {
        id: "find-papers", title: "Find papers about “%s”", contexts: &[Context::Selection]
    },
    Item { id: "open-dashboard", title: "Open dashboard", contexts: ON_PAGE_OR_ICON },
];
const ON_PAGE_OR_ICON: &[Context] = &[Context::Page, Context::Action];

pub async fn installed(Installed { is_first }: Installed) -> Result<()> {
    context_menus::replace_all(&MENU).await?;
    wasm_bindgen_futures::spawn_local(async {
        log_error(page_scripts::reach_open_tabs().await);
    });
    // An extension loaded from the command line is told at every start that it is new.
    if is_first && store::local::get::<bool>("welcomed").await?.is_none() {
        store::local::set("welcomed", &true).await?;
        tabs::create(&runtime::own_url("welcome.html")).await?;
    }
    started(Started {}).await
}

pub async fn started(_: Started) -> Result<()> {
    side_panel::open_on_icon_click().await?;
    action::set_badge_color("#0f6b62").await?;
    if store::local::get::<bool>(NEEDS_REPAIR).await?.is_some() {
        log_error(call(Repair {}).await);
    }
    log_error(writing::set_reminder().await);
    log_error(store::versions::thin_out().await);
    alarms::set::<SyncNow>(Some(now())).await?;
    alarms::set::<BackUpIfDue>(Some(now())).await?;
    alarms::set::<FlushOutbox>(Some(now())).await?;
    alarms::set::<CountDocuments>(Some(now())).await?;
    follow_settings().await?;
    // The index must have read the log before that is cut.
    call(CatchUp {}).await?;
    store::changes::trim().await
}

/// This early, the zoom does not jump, and highlights do not wait for images.
pub async fn tab_loading(TabLoading { tab }: TabLoading) -> Result<()> {
    page_scripts::on_page_ready(&tab).await
}

pub async fn tab_loaded(TabLoaded { tab }: TabLoaded) -> Result<()> {
    // The HTML parser loads only for the listed sites.
    if store::settings::<Capture>().await?.captures(&tab.url) {
        wasm_bindgen_futures::spawn_local(async move {
            sidenote_browser::log_error(call(AutoCapture { tab_id: tab.id }).await);
        });
    }
    page_scripts::catch_up(tab.clone());
    badge::update(&tab).await
}

pub async fn tab_activated(TabActivated { tab_id }: TabActivated) -> Result<()> {
    let tab = tabs::get(tab_id).await?;
    page_scripts::refresh_soon(tab.clone());
    badge::update(&tab).await
}

pub async fn committed(Committed { changed }: Committed) -> Result<()> {
    let has = |kind: &str| changed.kinds.iter().any(|other| other == kind);
    log_error(page_scripts::committed(&changed).await);
    if has(Note::KIND) || has(Source::KIND) {
        log_error(badge::update_visible().await);
    }
    if has(WritingSession::KIND) {
        log_error(writing::set_reminder().await);
    }
    if has(settings::KIND) {
        log_error(follow_settings().await);
    }
    if !changed.kinds.contains(&SYNC_STATUS.into())
        && !store::local::keys(&Provider::WebDav.key()).await?.is_empty()
    {
        alarms::bring_forward::<SyncNow>(now() + SYNC_DELAY).await?;
    }
    Ok(())
}

/// An alarm hands work to another module without this one waiting for it.
async fn follow_settings() -> Result<()> {
    alarms::set::<ShareSettings>(Some(now())).await?;
    alarms::set::<PlanReminder>(Some(now())).await?;
    log_error(pdf_reader::set_opens_tabs(store::settings::<Pdfs>().await?.opens_tabs).await);
    web_editors::register().await
}
