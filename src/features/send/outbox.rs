//! Following the sends that wait in the worker.

use leptos::ev;
use sidenote_messages::connections::Provider;
use sidenote_messages::send::{OUTBOX, RetrySend, Sending, Stage};

use crate::features::connections;
use crate::prelude::*;

/// Tells of each send that ends while the panel is open, and retries when the network is back.
pub fn follow() {
    let all = use_outbox();
    let mut before = Vec::new();
    Effect::new(move |_| {
        let all = all.get().unwrap_or_default();
        let (waiting, ended): (Vec<_>, Vec<_>) =
            all.into_iter().partition(|sending| sending.stage == Stage::Waiting);
        for Sending { title, to, stage, detail, .. } in
            ended.into_iter().filter(|sending| before.contains(&sending.id))
        {
            match stage {
                Stage::Failed => {
                    toast::error(Error(format!("“{title}” is still in the outbox. {detail}")))
                }
                _ if waiting.is_empty() => toast::show(format!("Sent to {}", tool_name(to))),
                _ => {}
            }
        }
        before = waiting.into_iter().map(|sending| sending.id).collect();
    });
    on_window(ev::online, move |_| {
        let waiting = all
            .get_untracked()
            .into_iter()
            .flatten()
            .filter(|sending| sending.stage == Stage::Waiting && sending.due > 0);
        waiting.for_each(|sending| attempt(call(RetrySend { id: sending.id })));
    });
}

pub fn tool_name(to: Provider) -> &'static str {
    // Which of the two takes a send is decided only when it goes.
    if matches!(to, Provider::Zotero | Provider::ZoteroDesktop) {
        "Zotero"
    } else {
        connections::name(to)
    }
}

pub fn use_outbox() -> ReadSignal<Option<Vec<Sending>>> {
    load(|| {
        track_topic(OUTBOX);
        async {
            Ok(store::local::list(OUTBOX).await?.into_iter().map(|(_, sending)| sending).collect())
        }
    })
}
