//! What has been sent, what waits, and why.

use sidenote_messages::send::{RemoveSends, RetrySend, Sending, Stage};

use crate::features::send::{tool_name, use_outbox};
use crate::prelude::*;

#[component]
pub fn OutboxScreen() -> impl IntoView {
    let all = use_outbox();
    let clear = move || {
        let sent = all
            .get_untracked()
            .into_iter()
            .flatten()
            .filter(|sending| sending.stage == Stage::Sent);
        attempt(call(RemoveSends { ids: sent.map(|sending| sending.id).collect() }));
    };
    let has_none_sent = Signal::derive(move || {
        all.read().iter().flatten().all(|sending| sending.stage != Stage::Sent)
    });
    let list = move || {
        Some(match all.get()? {
            none if none.is_empty() => view! {
                <Empty icon=Glyph::Upload title="Nothing has been sent">
                    "Choose “Send to…” in the menu of a source or a note. It waits here until it has arrived."
                </Empty>
            }.into_any(),
            all => view! {
                <ul class="works" aria-label="Outbox">
                    {all.into_iter().rev().map(row).collect_view()}
                </ul>
            }.into_any(),
        })
    };
    view! {
        <div class="screen">
            <div class="row">
                <h1 class="grow">"Outbox"</h1>
                <Button look=Look::Quiet disabled=has_none_sent on_click=clear>
                    "Clear the sent ones"
                </Button>
            </div>
            {list}
        </div>
    }
}

fn row(Sending { id, title, to, stage, detail, link, due, .. }: Sending) -> AnyView {
    let label = match stage {
        Stage::Waiting => "Waiting",
        Stage::Sent => "Sent",
        Stage::Failed => "Failed",
    };
    let is_held = stage == Stage::Waiting && due > 0;
    let next = is_held.then(|| format!(" Next try: {}.", text::date_and_time(due)));
    let detail = if detail.starts_with(tool_name(to)) {
        detail
    } else {
        format!("{} · {detail}", tool_name(to))
    };
    let retried = id.clone();
    let retry = move || attempt(call(RetrySend { id: retried.clone() }));
    view! {
        <li>
            <div class="row tight">
                <a class="grow work-title" href=link target="_blank" rel="noreferrer">
                    {title}
                </a>
                {(is_held || stage == Stage::Failed)
                    .then(|| view! { <Button on_click=retry>"Retry"</Button> })}
                <IconButton
                    icon=Glyph::Close
                    label="Remove"
                    on_click=move || attempt(
                        call(RemoveSends {
                            ids: vec![id.clone()],
                        }),
                    )
                />
            </div>
            <p class="muted">
                <span class="verdict" data-verdict=label>
                    {label}
                </span>
                {detail}
                {next}
            </p>
        </li>
    }
    .into_any()
}
