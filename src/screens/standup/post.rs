//! Posting, after a look at what will be posted.

use sidenote_messages::connections::Provider;
use sidenote_messages::standup::PostStandup;
use sidenote_model::standup::Standup;
use sidenote_standup::Report;

use crate::features::connections;
use crate::features::connections::use_account;
use crate::prelude::*;

#[component]
pub fn PostButton(draft: Draft<Standup>, labels: Memo<[String; 3]>) -> impl IntoView {
    let is_open = RwSignal::new(false);
    view! {
        <Button on_click=move || is_open.set(true)>"Post"</Button>
        <Show when=move || is_open.get()>
            <Preview draft labels is_open />
        </Show>
    }
}

#[component]
fn Preview(
    draft: Draft<Standup>,
    labels: Memo<[String; 3]>,
    is_open: RwSignal<bool>,
) -> impl IntoView {
    let report = Report::of(&draft.value().read_untracked(), &labels.read_untracked());
    let (is_empty, is_busy, error) =
        (report.sections.is_empty(), RwSignal::new(false), RwSignal::new(None::<Error>));
    let accounts =
        [Provider::Slack, Provider::Teams].map(|provider| (provider, use_account(provider)));
    let button = move |(provider, account): (Provider, ReadSignal<Option<Option<String>>>)| {
        let post = move || {
            draft.edit(|_| ());
            is_busy.set(true);
            let posting = call(PostStandup {
                provider,
                standup: draft.value().get_untracked(),
                attempt: sidenote_browser::new_id(),
            });
            attempt(async move {
                let failure = posting
                    .await
                    .map(|()| toast::show(format!("Sent to {}", connections::name(provider))))
                    .err();
                is_busy.set(false);
                is_open.set(failure.is_some());
                error.set(failure);
                Ok(())
            });
        };
        let disabled = Signal::derive(move || is_empty || is_busy.get());
        move || {
            account.get().flatten().map(|_| {
                view! {
                    <Button look=Look::Primary disabled on_click=post>
                        "Post to "
                        {connections::name(provider)}
                    </Button>
                }
            })
        }
    };
    view! {
        <Dialog title="Post" on_close=move || is_open.set(false)>
            <div class="card markdown report" inner_html=report.html()></div>
            {is_empty.then(|| view! { <p class="muted">"There is nothing to post yet."</p> })}
            {move || error.get().map(|error| view! { <Banner danger=true>{error.0}</Banner> })}
            <Show when=move || accounts.iter().all(|(_, account)| account.get() == Some(None))>
                <p>
                    <a href=links::CONNECTIONS>"Connect Slack or Teams in Settings"</a>
                    " to post from here."
                </p>
            </Show>
            <div class="row wrap end">{accounts.map(button)}</div>
        </Dialog>
    }
}
