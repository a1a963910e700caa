//! Backing everything up, and clearing everything.

use serde_json::json;
use sidenote_browser::chrome::downloads::Download;
use sidenote_browser::chrome::{alarms, profile, session};
use sidenote_browser::clock::{day_of, now, today};
use sidenote_browser::store::{self, changes, local};
use sidenote_browser::{Result, restart_modules};
use sidenote_messages::safekeeping::{
    BACKUP_STATUS, BackUp, BackUpIfDue, BackupStatus, CLEARED, ClearAllData, SetDailyBackup,
};
use sidenote_model::Millis;
use sidenote_model::backup::{FORMAT, VERSION, read_record};

use crate::status;

const HOUR: Millis = 3_600_000;

pub async fn back_up(_: BackUp) -> Result<()> {
    let outcome = write_file().await;
    status::update(BACKUP_STATUS, |status: &mut BackupStatus| {
        status.last = outcome.is_ok().then(now).or(status.last);
        status.error = outcome.clone().err().map(|error| error.0);
    })
    .await
    .and(outcome)
}

pub async fn back_up_if_due(_: BackUpIfDue) -> Result<()> {
    let status: BackupStatus = local::get(BACKUP_STATUS).await?.unwrap_or_default();
    alarms::set::<BackUpIfDue>(status.is_daily.then(|| now() + HOUR)).await?;
    if status.is_daily && status.last.map(day_of) != Some(today()) {
        back_up(BackUp {}).await
    } else {
        Ok(())
    }
}

pub async fn set_daily(SetDailyBackup { is_on }: SetDailyBackup) -> Result<()> {
    status::update(BACKUP_STATUS, |status: &mut BackupStatus| status.is_daily = is_on).await?;
    back_up_if_due(BackUpIfDue {}).await
}

/// No deletion is recorded, so other devices and the sync folder keep what they have.
pub async fn clear_all(_: ClearAllData) -> Result<()> {
    alarms::clear_all().await?;
    profile::clear().await?;
    session::clear().await?;
    store::clear().await?;
    local::set("welcomed", &true).await?;
    restart_modules();
    changes::announce_topic(CLEARED)
}

/// A record a line, each just as it is stored.
async fn write_file() -> Result<()> {
    let file = Download::default();
    file.push(&format!(
        "{{\"format\":\"{FORMAT}\",\"version\":{VERSION},\"whole\":true,\"exported\":{},\"records\":[",
        now()
    ));
    let mut unreadable: Vec<String> =
        local::list(store::SET_ASIDE).await?.into_iter().map(|(_, text)| text).collect();
    let mut separator = "\n";
    store::scan("", |rows| {
        let mut lines = String::new();
        for row in rows {
            match read_record(&row.text) {
                Ok(_) => lines.extend([std::mem::replace(&mut separator, ",\n"), &row.text]),
                Err(_) => unreadable.push(row.text),
            }
        }
        file.push(&lines);
    })
    .await?;
    file.push(&format!("\n],\"unreadable\":{}}}\n", json!(unreadable)));
    file.save(&format!("Sidenote/sidenote-backup-{}.json", today())).await
}
