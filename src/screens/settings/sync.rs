use sidenote_messages::connections::Provider;
use sidenote_messages::safekeeping::{
    Clash, DismissClashes, PROFILE_ERROR, SYNC_STATUS, SyncNow, SyncStatus,
};

use crate::features::connections::{ConnectionRow, use_account};
use crate::prelude::*;

/// A sync that has not moved for this long was stopped.
const STALLED_MS: i64 = 60_000;

#[component]
pub fn SyncSettings() -> impl IntoView {
    let (account, status, clock) =
        (use_account(Provider::WebDav), use_local::<SyncStatus>(SYNC_STATUS), use_clock());
    let profile_error = use_local::<Option<Error>>(PROFILE_ERROR);
    let summary =
        Memo::new(move |_| match (status.read().active, status.read().last, clock.get()) {
            (Some(active), _, now) if now - active < STALLED_MS => "Syncing…".into(),
            (_, Some(last), _) => format!("Last synced {}", text::ago(last)),
            _ => "Not synced yet".into(),
        });
    let clash = |Clash { record, field, other }| view! { <li>{record}": its "{field}" was also set to “"{other}"”."</li> };
    view! {
        <ConnectionRow provider=Provider::WebDav />
        <Show when=move || account.get().flatten().is_some()>
            <div class="row">
                <span class="grow" role="status">
                    {summary}
                </span>
                <Button on_click=|| attempt(call(SyncNow {}))>"Sync now"</Button>
            </div>
            {move || status.get().error.map(|error| view! { <Banner danger=true>{error}</Banner> })}
        </Show>
        <Show when=move || !status.read().clashes.is_empty()>
            <Banner>
                <div class="stack tight">
                    <strong>"Changed on two devices. This device’s value was kept."</strong>
                    <ul>{move || status.get().clashes.into_iter().map(clash).collect_view()}</ul>
                    <div>
                        <Button on_click=|| attempt(call(DismissClashes {}))>"Dismiss"</Button>
                    </div>
                </div>
            </Banner>
        </Show>
        <p class="muted">"Settings follow your Chrome profile with no set-up."</p>
        {move || profile_error.get().map(|error| view! { <Banner>{error.0}</Banner> })}
    }
}
