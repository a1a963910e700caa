//! Restoring a backup: first what that would do, then all of it in one commit.

use std::collections::BTreeMap;

use sidenote_browser::{Error, Result, clock, files, store};
use sidenote_library::commands::{self, RestoreCounts, RestoreMode, is_shown_kind};
use sidenote_messages::library::{PreviewRestore, RestoreBackup, RestorePreview};
use sidenote_model::backup::{Backup, BackupError};

use crate::actions::commit_undoable;

pub async fn preview(PreviewRestore { url }: PreviewRestore) -> Result<RestorePreview> {
    let backup = read(&url).await?;
    let mut holds = BTreeMap::<_, usize>::new();
    for record in backup.records.iter().filter(|it| it.is_live() && is_shown_kind(&it.kind)) {
        *holds.entry(record.kind.clone()).or_default() += 1;
    }
    let count = async |mode| -> Result<_> {
        Ok(commands::restore(&mut store::dry_run().await?, &backup, mode).await?)
    };
    Ok(RestorePreview {
        exported: backup.exported,
        holds: holds.into_iter().rev().collect(),
        merge: count(RestoreMode::Merge).await?,
        replace: if backup.whole { Some(count(RestoreMode::Replace).await?) } else { None },
    })
}

pub async fn restore(RestoreBackup { id, url, mode }: RestoreBackup) -> Result<RestoreCounts> {
    let backup = read(&url).await?;
    let day = clock::day_of(backup.exported);
    let label = match mode {
        RestoreMode::Merge => format!("Merged in the backup of {day}"),
        RestoreMode::Replace => format!("Replaced the library with the backup of {day}"),
    };
    commit_undoable(id, label, async |plan| {
        let counts = commands::restore(plan, &backup, mode).await?;
        if backup.version == 1 {
            commands::repair(plan).await?;
        }
        Ok(counts)
    })
    .await
}

async fn read(url: &str) -> Result<Backup> {
    let text = String::from_utf8(files::blob(url).await?).map_err(|_| BackupError::NotABackup);
    let backup = text.and_then(|text| Backup::parse(&text));
    backup.map_err(|error| Error(format!("{error} Nothing was changed.")))
}
