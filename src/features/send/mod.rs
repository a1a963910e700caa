//! Sending work to other tools. Any screen can open the one dialog.

mod outbox;

use sidenote_messages::connections::Provider;
use sidenote_messages::send::{Content, ListTargets, SendTo, Target};

pub use self::outbox::{tool_name, use_outbox};
use crate::features::connections::use_connected;
use crate::prelude::*;

/// As (value, provider, name, whether it takes only sources).
const TOOLS: [(&str, Provider, &str, bool); 7] = [
    ("zotero", Provider::ZoteroDesktop, "Zotero", true),
    ("zotero", Provider::Zotero, "Zotero", true),
    ("notion", Provider::Notion, "Notion", false),
    ("obsidian", Provider::Obsidian, "Obsidian", false),
    ("citation", Provider::GoogleDocs, "Google Docs, as a citation", true),
    ("bibliography", Provider::GoogleDocs, "Google Docs, as its bibliography", true),
    ("webhook", Provider::Webhook, "Webhook", false),
];

thread_local! {
    static CONTENT: ArcRwSignal<Option<Content>> = ArcRwSignal::default();
}

pub fn open_send_dialog(content: Content) {
    CONTENT.with(|open| open.set(Some(content)));
}

/// Stands in the shell.
#[component]
pub fn SendHost() -> impl IntoView {
    let content = RwSignal::from(CONTENT.with(Clone::clone));
    outbox::follow();
    move || {
        let sent = content.get()?;
        Some(
            view! {
                <Dialog title="Send to" on_close=move || content.set(None)>
                    {choices(sent)}
                </Dialog>
            }
            .into_any(),
        )
    }
}

fn choices(content: Content) -> AnyView {
    let (connected, has_sources) = (use_connected(), matches!(content, Content::Sources(_)));
    let tools = Memo::new(move |_| {
        let mut tools = TOOLS.to_vec();
        tools.retain(|(_, provider, _, needs_sources)| {
            connected.read().contains(provider) && (has_sources || !needs_sources)
        });
        tools.dedup_by_key(|tool| tool.0);
        tools
    });
    let (last, typed) = (remembered("send-tool", String::new()), RwSignal::new(String::new()));
    let tool = Memo::new(move |_| {
        tools.with(|tools| {
            tools.iter().find(|tool| tool.0 == *last.read()).or(tools.first()).copied()
        })
    });
    let query = settled(typed.into(), 300);
    let targets = load(move || {
        let asking =
            tool.get().map(|(_, to, ..)| (to, call(ListTargets { to, query: query.get() })));
        async move {
            let Some((to, asking)) = asking else { return Ok(None) };
            Ok(Some((to, asking.await)))
        }
    });
    let (content, is_sending) = (StoredValue::new(content), RwSignal::new(false));
    let close = || CONTENT.with(|open| open.set(None));
    let row = move |target: Target| {
        let name = target.name.clone();
        let send = move || {
            let Some((value, to, ..)) = tool.get_untracked() else { return };
            let content = match content.get_value() {
                Content::Sources(ids) if value == "citation" => Content::Citation(ids),
                other => other,
            };
            let sending = call(SendTo {
                to,
                target: target.clone(),
                content,
                attempt: sidenote_browser::new_id(),
            });
            is_sending.set(true);
            attempt(async move {
                let outcome = sending.await;
                close();
                outcome.map(toast::show)
            });
        };
        view! {
            <li class="row">
                <span class="grow">{name.clone()}</span>
                <Button disabled=is_sending on_click=send>
                    "Send"
                    <span class="visually-hidden">" to "{name}</span>
                </Button>
            </li>
        }
    };
    let list = move || {
        let Some((_, to, ..)) = tool.get() else {
            return view! {
                <p>
                    "No tool that takes this is connected. "
                    <a href=links::CONNECTIONS on:click=move |_| close()>
                        "Connect one in Settings."
                    </a>
                </p>
            }
            .into_any();
        };
        let say = |text: &'static str| view! { <p class="muted">{text}</p> }.into_any();
        match targets.get().flatten().filter(|(listed, _)| *listed == to) {
            None => say("Loading…"),
            Some((_, Err(error))) => view! { <Banner danger=true>{error.0}</Banner> }.into_any(),
            Some((_, Ok(targets))) if !targets.is_empty() => view! {
                <ul class="targets" aria-label="Places">
                    {targets.into_iter().map(row).collect_view()}
                </ul>
            }
            .into_any(),
            Some((Provider::GoogleDocs, _)) => {
                say("Open the document in a tab, or paste its address above.")
            }
            Some((Provider::Notion, _)) => {
                say("Nothing is listed. In Notion, share a page or database with your integration.")
            }
            Some(_) => say("Nothing has that name."),
        }
    };
    let value =
        Signal::derive(move || tool.get().map(|tool| tool.0.to_owned()).unwrap_or_default());
    let hint = move || match value.read().as_str() {
        "citation" => {
            Some("It replaces the first {cite} in the document, or else goes at the end.")
        }
        "bibliography" => Some(
            "It replaces the one that Sidenote put there before, or {bibliography}, or else goes at the end.",
        ),
        _ => None,
    };
    let options = Signal::derive(move || {
        tools
            .get()
            .into_iter()
            .map(|(value, _, name, _)| (value.to_owned(), name.to_owned()))
            .collect::<Vec<_>>()
    });
    view! {
        <div class="stack">
            <div class="stack tight" hidden=move || tool.read().is_none()>
                <Select
                    label="Tool"
                    options
                    value
                    on_change=move |chosen| {
                        typed.set(String::new());
                        last.set(chosen)
                    }
                />
                <div
                    class="row"
                    hidden=move || ["obsidian", "webhook"].contains(&value.read().as_str())
                >
                    <SearchBox label="Search places" text=typed />
                </div>
                <p class="muted small">{hint}</p>
            </div>
            {list}
        </div>
    }
    .into_any()
}
