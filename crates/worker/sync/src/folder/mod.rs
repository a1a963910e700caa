//! Syncing the library through a WebDAV folder. `sidenote_library::sync` has the rules.

mod log;
mod run;

use std::rc::Rc;

use futures_util::lock::Mutex;
use sidenote_browser::chrome::alarms;
use sidenote_browser::clock::now;
use sidenote_browser::store::local;
use sidenote_browser::{Result, http};
use sidenote_library::address::site;
use sidenote_messages::connections::{Connection, Provider};
use sidenote_messages::safekeeping::{
    CheckFolder, DismissClashes, SYNC_STATUS, SyncNow, SyncStatus,
};
use sidenote_model::Millis;

use self::log::Log;
use crate::status;

/// How often other devices' changes are fetched.
const INTERVAL: Millis = 5 * 60_000;

thread_local! {
    static TURN: Rc<Mutex<()>> = Rc::default();
}

pub async fn sync_now(_: SyncNow) -> Result<()> {
    let turn = TURN.with(Rc::clone);
    let _one_at_a_time = turn.lock().await;
    sync_once().await
}

pub async fn dismiss_clashes(_: DismissClashes) -> Result<()> {
    status::update(SYNC_STATUS, |status: &mut SyncStatus| status.clashes.clear()).await
}

pub async fn check(CheckFolder { connection }: CheckFolder) -> Result<String> {
    let client = http::client();
    Log::open(&client, &connection).await?.check().await?;
    Ok(format!(
        "{} at {}",
        connection.field("user"),
        site(connection.field("url")).unwrap_or_default()
    ))
}

async fn sync_once() -> Result<()> {
    let Some(connection) = local::get::<Connection>(&Provider::WebDav.key()).await? else {
        return Ok(());
    };
    let client = http::client();
    let outcome = async {
        record_progress().await?;
        run::run(&Log::open(&client, &connection).await?).await
    }
    .await;
    alarms::set::<SyncNow>(Some(now() + if outcome.is_ok() { INTERVAL } else { INTERVAL / 5 }))
        .await?;
    status::update(SYNC_STATUS, |status: &mut SyncStatus| {
        status.last = outcome.is_ok().then(now).or(status.last);
        (status.active, status.error) = (None, outcome.err().map(|error| error.0));
    })
    .await
}

/// The alarm takes the sync up again if the worker is stopped, and setting it keeps the worker awake.
async fn record_progress() -> Result<()> {
    alarms::set::<SyncNow>(Some(now() + 60_000)).await?;
    status::update(SYNC_STATUS, |status: &mut SyncStatus| status.active = Some(now())).await
}
