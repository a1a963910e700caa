//! A source's earlier details.

use super::take_fields::{Account, TakeFields};
use crate::features::versions::Versions;
use crate::prelude::*;

#[component]
pub fn History(draft: Draft<Source>, #[prop(into)] on_close: UnsyncCallback<()>) -> impl IntoView {
    let version = move |other: Source| {
        view! { <TakeFields draft other account=Account::Version on_done=on_close /> }.into_any()
    };
    view! {
        <Dialog title="Version history" class="comparison" on_close>
            <Versions
                id=draft.id()
                version
                none="No earlier version yet. One is kept whenever its details change."
            />
        </Dialog>
    }
}
