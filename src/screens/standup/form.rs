//! The three sections, in a form that fits the panel.

use sidenote_browser::clock::now;
use sidenote_messages::standup::StandupSettings;
use sidenote_model::standup::{Meeting, Part, Standup};
use sidenote_model::{Date, Millis};
use sidenote_standup::{Report, bullets, days};
use web_sys::{HtmlTextAreaElement, KeyboardEvent};

use super::PATH;
use super::activity::ActivityDialog;
use super::post::PostButton;
use super::share::{CopyMenu, download, send};
use crate::features::meetings::meeting_picker;
use crate::features::undo::Undoable;
use crate::prelude::*;

#[component]
pub fn Form(draft: Draft<Standup>, meeting: RwSignal<Meeting>, since: Millis) -> impl IntoView {
    let settings = use_settings::<StandupSettings>();
    let labels = Memo::new(move |_| settings.read().labels(draft.with(|entry| entry.meeting)));
    // What is shared is kept, even if it was all carried over.
    let report = move || {
        draft.edit(|_| ());
        vec![draft.with(|entry| Report::of(entry, &labels.read()))]
    };
    let date = draft.value().get_untracked().date;
    let title =
        Date::from_iso(&date).map(|date| format!("{} {}", text::weekday(date), text::date(date)));
    let name =
        StoredValue::new(format!("{}-{date}", draft.id().rsplit('/').next().unwrap_or_default()));
    let clear = move || {
        let (id, saved) = (draft.id(), {
            draft.edit(|_| ());
            draft.saved()
        });
        attempt(async move {
            saved.await?;
            let mut changes = Undoable::default();
            changes
                .change_each(&[id], |entry: &mut Standup| {
                    Part::ALL.into_iter().for_each(|part| entry.text_mut(part).clear())
                })
                .await?;
            changes.commit("Cleared".into()).await
        });
    };
    let is_drafting = RwSignal::new(false);
    let section = move |part: Part| {
        view! {
            <Section
                draft
                part
                label=Signal::derive(move || labels.read()[part as usize].clone())
                settings
            />
        }
    };
    view! {
        <div class="screen standup">
            <div class="row tight">
                <h1 class="grow truncate">{title}</h1>
                {meeting_picker(meeting)}
                <Menu label="More for this entry">
                    <MenuItem
                        icon=Glyph::Clock
                        on_click=|| go(&address(PATH, &[("part", "history")]))
                    >
                        "History and digest"
                    </MenuItem>
                    <MenuItem
                        icon=Glyph::Download
                        on_click=move || download(&name.read_value(), &report())
                    >
                        "Export as Markdown"
                    </MenuItem>
                    <MenuItem icon=Glyph::Upload on_click=move || send(&report())>
                        "Send to…"
                    </MenuItem>
                    <MenuItem icon=Glyph::Settings on_click=|| go("/settings.html?section=standup")>
                        "Labels, days and reminder"
                    </MenuItem>
                    <hr />
                    <MenuItem icon=Glyph::Trash danger=true on_click=clear>
                        "Clear"
                    </MenuItem>
                </Menu>
            </div>
            {Part::ALL.map(section)}
            <Carried draft />
            <div class="row tight">
                <Button look=Look::Primary on_click=move || is_drafting.set(true)>
                    "Draft from activity"
                </Button>
                <span class="grow"></span>
                <CopyMenu reports=report />
                <PostButton draft labels />
            </div>
            <Show when=move || is_drafting.get()>
                <ActivityDialog draft labels since is_open=is_drafting />
            </Show>
        </div>
    }
}

#[component]
fn Section(
    draft: Draft<Standup>,
    part: Part,
    label: Signal<String>,
    settings: Memo<StandupSettings>,
) -> impl IntoView {
    let area = NodeRef::<leptos::html::Textarea>::new();
    if part == Part::Today {
        area.on_load(|area| {
            _ = dom::focused()
                .is_none_or(|focused| focused.tag_name() == "BODY")
                .then(|| area.focus())
        });
    }
    let on_key = move |event: KeyboardEvent| {
        let bullet = if settings.read().times_on_bullets {
            format!("- {} ", text::time(now()))
        } else {
            "- ".into()
        };
        let is_empty = event_target::<HtmlTextAreaElement>(&event).text_length() == 0;
        match event.key().as_str() {
            _ if event.is_composing() || event.ctrl_key() || event.meta_key() => {}
            "Enter" if !is_empty => {
                event.prevent_default();
                dom::type_text(&format!("\n{bullet}"));
            }
            key if is_empty && key.chars().count() == 1 && key != "-" => {
                _ = dom::type_text(&bullet)
            }
            _ => {}
        }
    };
    let id = format!("standup-{}", part as usize);
    view! {
        <div class="standup-section">
            <div class="row">
                <label class="label grow truncate" for=id.clone()>
                    {label}
                </label>
                {(part == Part::Yesterday).then(|| view! { <SaveStatus state=draft.state /> })}
            </div>
            <textarea
                node_ref=area
                id=id
                prop:value=draft.part(move |entry| entry.text(part).to_owned())
                on:keydown=on_key
                on:input=move |event| {
                    draft.edit(|entry| *entry.text_mut(part) = event_target_value(&event))
                }
            ></textarea>
        </div>
    }
}

/// The blockers that came from earlier days, with their age.
#[component]
fn Carried(draft: Draft<Standup>) -> impl IntoView {
    let carried = draft.part(|entry| {
        bullets::each(entry.text(Part::Blockers))
            .filter_map(|blocker| Some((blocker.to_owned(), days::age(entry, blocker)?)))
            .collect::<Vec<_>>()
    });
    let row = move |(blocker, age): (String, String)| {
        let words: String = bullets::runs(&blocker).into_iter().map(|(text, _)| text).collect();
        let resolve = move || {
            draft.edit(|entry| {
                entry.third.text = bullets::join(
                    bullets::each(&entry.third.text).filter(|other| *other != blocker),
                )
            })
        };
        view! {
            <li class="row">
                <span class="age">{age}</span>
                <span class="grow truncate muted">{words.clone()}</span>
                <IconButton icon=Glyph::Check label=format!("Resolved: {words}") on_click=resolve />
            </li>
        }
    };
    view! {
        <ul class="carried" aria-label="Carried over" hidden=move || carried.read().is_empty()>
            {move || carried.get().into_iter().map(row).collect_view()}
        </ul>
    }
}
