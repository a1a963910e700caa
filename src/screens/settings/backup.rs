//! Backing up, the space used, and clearing everything.

use sidenote_messages::safekeeping::{
    BACKUP_STATUS, BackUp, BackupStatus, ClearAllData, SetDailyBackup,
};

use super::restore::Restore;
use crate::prelude::*;

#[component]
pub fn Backups() -> impl IntoView {
    let status = use_local::<BackupStatus>(BACKUP_STATUS);
    let used = load(|| {
        track_everything();
        store::bytes_used()
    });
    let last = move || {
        status
            .read()
            .last
            .map_or("No backup yet".into(), |last| format!("Last backup {}", text::ago(last)))
    };
    let is_asking = RwSignal::new(false);
    view! {
        <p class="muted">
            "Uninstalling an extension erases its data. A backup is one file in Downloads/Sidenote, with everything but your tokens, your PDFs and the figures captured from them."
        </p>
        <Toggle
            checked=Signal::derive(move || status.read().is_daily)
            on_change=|is_on| attempt(call(SetDailyBackup { is_on }))
        >
            "Back up every day"
        </Toggle>
        <div class="row wrap">
            <BackUpButton />
            <Restore />
        </div>
        {move || status.get().error.map(|error| view! { <Banner danger=true>{error}</Banner> })}
        <p class="muted">
            {last} {move || used.get().map(|bytes| format!(" · {} used", text::size(bytes)))}
        </p>
        <div>
            <Button look=Look::Danger icon=Glyph::Trash on_click=move || is_asking.set(true)>
                "Clear all data"
            </Button>
        </div>
        <ClearDialogs is_asking />
    }
}

#[component]
fn BackUpButton() -> impl IntoView {
    let is_busy = RwSignal::new(false);
    let back_up = move || {
        is_busy.set(true);
        attempt(async move {
            let outcome = call(BackUp {}).await;
            is_busy.set(false);
            outcome.map(|()| toast::show("Backup saved to Downloads"))
        });
    };
    view! {
        <Button icon=Glyph::Download disabled=is_busy on_click=back_up>
            "Back up now"
        </Button>
    }
}

#[component]
fn ClearDialogs(is_asking: RwSignal<bool>) -> impl IntoView {
    let is_asking_again = RwSignal::new(false);
    let go_on = move || {
        is_asking.set(false);
        is_asking_again.set(true);
    };
    view! {
        <Show when=move || is_asking.get()>
            <Dialog title="Clear all data?" on_close=move || is_asking.set(false)>
                <p>
                    "This erases every source, note, setting and token in this browser. A sync folder and other devices keep their libraries."
                </p>
                <div class="row wrap end">
                    <BackUpButton />
                    <Button look=Look::Danger on_click=go_on>
                        "Continue"
                    </Button>
                </div>
            </Dialog>
        </Show>
        <Confirm
            open=is_asking_again
            title="Erase everything for good?"
            action="Erase everything"
            on_confirm=|| attempt(call(ClearAllData {}))
        >
            "There is no Undo and no trash for this."
        </Confirm>
    }
}
