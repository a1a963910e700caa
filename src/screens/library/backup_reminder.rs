//! In the library: a word to a user who has neither backups nor sync, or whose sync or backups fail.

use sidenote_browser::clock::now;
use sidenote_messages::connections::Provider;
use sidenote_messages::safekeeping::{BACKUP_STATUS, BackupStatus, SYNC_STATUS, SyncStatus};

use crate::features::connections::use_account;
use crate::prelude::*;

const DAY_MS: i64 = 86_400_000;
/// A library smaller than this is quick to make again.
const WORTH_A_REMINDER: usize = 10;

#[component]
pub fn BackupReminder(#[prop(into)] records: Signal<usize>) -> impl IntoView {
    let (backups, sync) =
        (use_local::<BackupStatus>(BACKUP_STATUS), use_local::<SyncStatus>(SYNC_STATUS));
    let (account, dismissed) = (use_account(Provider::WebDav), remembered("backup-reminder", 0));
    let warning = Memo::new(move |_| {
        let (BackupStatus { is_daily, last, error }, is_synced) =
            (backups.get(), account.get()?.is_some());
        let is_older_than = |time: Option<i64>, days| now() - time.unwrap_or(0) > days * DAY_MS;
        if is_synced && sync.with(|sync| sync.error.is_some() && is_older_than(sync.last, 1)) {
            return Some(("Sync is failing.", "sync", false));
        }
        if is_daily && error.is_some() {
            return Some(("The daily backup is failing.", "backup", false));
        }
        let is_due = !is_synced
            && !is_daily
            && records.get() >= WORTH_A_REMINDER
            && is_older_than(last.max(Some(dismissed.get())), 30);
        is_due.then_some((
            "This library is only in this browser, and uninstalling erases it.",
            "backup",
            true,
        ))
    });
    let banner = move |(text, section, can_wait): (&'static str, &'static str, bool)| {
        view! {
            <div class="reminder">
                <Banner>
                    <div class="row">
                        <p class="grow">
                            {text}" "
                            <a href=address(
                                "/settings.html",
                                &[("section", section)],
                            )>"Open "{section}" settings"</a>
                        </p>
                        {can_wait
                            .then(|| {
                                view! {
                                    <IconButton
                                        icon=Glyph::Close
                                        label="Remind me in a month"
                                        on_click=move || dismissed.set(now())
                                    />
                                }
                            })}
                    </div>
                </Banner>
            </div>
        }
    };
    move || warning.get().map(banner)
}
