//! Connecting to outside services, in Settings.

mod guides;

use sidenote_messages::connections::{
    Connect, Connection, Disconnect, Fields, KEY_PREFIX, Provider, TOPIC, TestConnection,
};

use self::guides::{Guide, Input, SEARCH, STANDUP, TOOLS, guide};
pub use self::guides::{MODELS, name};
use crate::prelude::*;

/// The account that a service is connected with. `None` until that is known.
pub fn use_account(provider: Provider) -> ReadSignal<Option<Option<String>>> {
    load(move || {
        track_topic(TOPIC);
        async move {
            Ok(store::local::get::<Connection>(&provider.key())
                .await?
                .map(|connection| connection.account))
        }
    })
}

/// The tools and models that are connected. It reads no token.
pub fn use_connected() -> Memo<Vec<Provider>> {
    let connected = load(|| {
        track_topic(TOPIC);
        async {
            let keys = store::local::keys(KEY_PREFIX).await?;
            let providers = TOOLS.iter().chain(MODELS).map(|guide| guide.provider);
            Ok(providers.filter(|provider| keys.contains(&provider.key())).collect::<Vec<_>>())
        }
    });
    Memo::new(move |_| connected.get().unwrap_or_default())
}

/// WebDAV has its place under Sync, and the models under AI help.
#[component]
pub fn Connections() -> impl IntoView {
    let groups =
        [("Send work to", TOOLS), ("Standup", STANDUP), ("Optional, for finding papers", SEARCH)];
    view! {
        <p class="muted">
            "Tokens stay on this device. They go into no backup and no sync, and only to their own service."
        </p>
        {groups
            .map(|(title, guides)| {
                view! {
                    <h3 class="label connections-title">{title}</h3>
                    {connection_list(guides)}
                }
            })}
    }
}

pub fn connection_list(guides: &'static [Guide]) -> AnyView {
    let rows = guides.iter().map(|guide| {
        view! {
            <li>
                <ConnectionRow provider=guide.provider />
            </li>
        }
    });
    view! { <ul class="connections">{rows.collect_view()}</ul> }.into_any()
}

#[component]
pub fn ConnectionRow(provider: Provider) -> impl IntoView {
    let (guide, account, is_connecting) =
        (guide(provider), use_account(provider), RwSignal::new(false));
    let result = RwSignal::new(None::<Result<String>>);
    let test = move || {
        result.set(Some(Ok("Testing…".into())));
        attempt(async move {
            result.set(Some(call(TestConnection { provider }).await));
            Ok(())
        });
    };
    let disconnect = move || {
        result.set(None);
        attempt(call(Disconnect { provider }));
    };
    let actions = move || {
        Some(match account.get()? {
            Some(_) => view! {
                <Button on_click=test>"Test"</Button>
                <Button look=Look::Quiet on_click=disconnect>
                    "Disconnect"
                </Button>
            }
            .into_any(),
            None => view! { <Button on_click=move || is_connecting.set(true)>"Connect"</Button> }
                .into_any(),
        })
    };
    view! {
        <div class="stack tight" role="group" aria-label=guide.name>
            <div class="row tight">
                <span class="grow lines">
                    <strong>{guide.name}</strong>
                    <span class="muted small">
                        {move || {
                            account
                                .get()
                                .flatten()
                                .map_or(
                                    guide.purpose.into(),
                                    |account| format!("Connected: {account}"),
                                )
                        }}
                    </span>
                </span>
                {actions}
            </div>
            {move || result.get().map(outcome)}
            <Show when=move || is_connecting.get()>
                <ConnectDialog guide is_open=is_connecting />
            </Show>
        </div>
    }
}

#[component]
fn ConnectDialog(guide: &'static Guide, is_open: RwSignal<bool>) -> impl IntoView {
    let (fields, error, is_busy) =
        (RwSignal::new(Fields::new()), RwSignal::new(None), RwSignal::new(false));
    let submit = move |event: web_sys::SubmitEvent| {
        event.prevent_default();
        is_busy.set(true);
        let connecting = call(Connect { provider: guide.provider, fields: fields.get() });
        attempt(async move {
            let failure = connecting.await.err();
            is_busy.set(false);
            is_open.set(failure.is_some());
            error.set(failure);
            Ok(())
        });
    };
    let own_id = window().location().host().unwrap_or_default();
    let input = move |&Input { name, label, example, is_secret, is_optional }: &Input| {
        view! {
            <Field label>
                <input
                    type=if is_secret { "password" } else { "text" }
                    placeholder=example
                    required=!is_optional
                    autocomplete="off"
                    spellcheck="false"
                    on:input=move |event| {
                        _ = fields.write().insert(name.into(), event_target_value(&event));
                    }
                />
            </Field>
        }
    };
    view! {
        <Dialog title=format!("Connect {}", guide.name) on_close=move || is_open.set(false)>
            <form class="stack" on:submit=submit>
                <ol class="steps">
                    {guide
                        .steps
                        .iter()
                        .map(|step| view! { <li>{step.replace("{id}", &own_id)}</li> })
                        .collect_view()}
                </ol>
                {guide
                    .link
                    .map(|(label, url)| {
                        view! {
                            <p>
                                <a href=url target="_blank" rel="noreferrer">
                                    {label}
                                </a>
                            </p>
                        }
                    })}
                {guide.inputs.iter().map(input).collect_view()}
                {move || error.get().map(|error| outcome(Err(error)))}
                <div class="row end">
                    <Button on_click=move || is_open.set(false)>"Cancel"</Button>
                    <button class="button primary" disabled=is_busy>
                        "Connect"
                    </button>
                </div>
            </form>
        </Dialog>
    }
}

fn outcome(result: Result<String>) -> AnyView {
    match result {
        Ok(text) => view! {
            <p class="muted small" role="status">
                {text}
            </p>
        }
        .into_any(),
        Err(error) => view! { <Banner danger=true>{error.0}</Banner> }.into_any(),
    }
}
