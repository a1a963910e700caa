//! Ctrl+K: commands, and a search of everything.

use std::sync::Arc;

use leptos::ev;
use sidenote_browser::chrome::tabs;
use sidenote_library::fold::fold;
use sidenote_library::view::{Scope, View};
use sidenote_messages::search::{About, ListRows, Row};
use web_sys::KeyboardEvent;

use super::routes::SCREENS;
use crate::features::lists::RowText;
use crate::features::notes::{note_beside, start_note};
use crate::features::source::save_tab;
use crate::prelude::*;

#[derive(Clone)]
struct Choice {
    icon: Glyph,
    label: String,
    row: Option<Row>,
    run: Arc<dyn Fn() + Send + Sync>,
}

#[component]
pub fn Palette(open: RwSignal<bool>) -> impl IntoView {
    on_window(ev::keydown, move |event| {
        if dom::is_command(&event, "k") && !event.shift_key() && !event.default_prevented() {
            event.prevent_default();
            open.update(|open| *open = !*open);
        }
    });
    view! {
        <Show when=move || open.get()>
            <Choices open />
        </Show>
    }
}

#[component]
fn Choices(open: RwSignal<bool>) -> impl IntoView {
    let (typed, active) = (RwSignal::new(String::new()), RwSignal::new(0));
    let found = load(move || {
        let view = View::searching(Scope::Everything, &typed.read());
        async move {
            if view.text.trim().is_empty() {
                Ok(Vec::new())
            } else {
                Ok(call(ListRows { view, start: 0, count: 8 }).await?.rows)
            }
        }
    });
    let commands = commands();
    let choices = Memo::new_with_compare(
        move |_| {
            let typed = fold(typed.read().trim());
            let commands =
                commands.iter().filter(|command| fold(&command.label).contains(&typed)).cloned();
            commands.chain(found.get().into_iter().flatten().map(opening)).collect::<Vec<_>>()
        },
        |_, _| true,
    );
    let choose = move |place: usize| {
        let Some(choice) = choices.read_untracked().get(place).cloned() else { return };
        open.set(false);
        (choice.run)();
    };
    let on_key = move |event: KeyboardEvent| match dom::arrow_step(
        &event,
        Some(active.get()),
        choices.read().len(),
    ) {
        Some(next) => {
            active.set(next);
            dom::reveal(&format!("choice-{next}"));
        }
        None if event.key() == "Enter" && !event.is_composing() => {
            event.prevent_default();
            choose(active.get());
        }
        None => {}
    };
    let option = move |(place, Choice { icon, label, row, .. }): (usize, Choice)| {
        let detail = row.map(|row| {
            let row = Memo::new(move |_| row.clone());
            view! {
                <RowText row>
                    <span class="truncate muted">{move || row.get().summary}</span>
                </RowText>
            }
        });
        view! {
            <li
                id=format!("choice-{place}")
                role="option"
                aria-selected=move || (active.get() == place).to_string()
                on:click=move |_| choose(place)
            >
                <Icon glyph=icon />
                <span class="grow lines">
                    <span class="truncate">{label}</span>
                    {detail}
                </span>
            </li>
        }
    };
    let is_empty = move || choices.read().is_empty();
    view! {
        <Dialog title="Search and commands" class="palette" on_close=move || open.set(false)>
            <input
                role="combobox"
                aria-label="Search or run a command"
                placeholder="Search, or run a command"
                aria-controls="choices"
                aria-expanded=move || (!is_empty()).to_string()
                aria-activedescendant=move || {
                    (!is_empty()).then(|| format!("choice-{}", active.get()))
                }
                bind:value=typed
                on:input=move |_| active.set(0)
                on:keydown=on_key
            />
            <ul id="choices" class="options" role="listbox" aria-label="Results" hidden=is_empty>
                {move || choices.get().into_iter().enumerate().map(option).collect_view()}
            </ul>
            <Show when=is_empty>
                <p class="muted">"Nothing matches. Try fewer words."</p>
            </Show>
        </Dialog>
    }
}

fn commands() -> Vec<Choice> {
    let command = |icon, label: &str, run: Arc<dyn Fn() + Send + Sync>| Choice {
        icon,
        label: label.into(),
        row: None,
        run,
    };
    let tab = use_tab();
    let actions = [
        command(
            Glyph::Plus,
            "New note",
            Arc::new(move || start_note(note_beside(tab.get_untracked().as_ref()))),
        ),
        command(
            Glyph::Bookmark,
            "Save this page",
            Arc::new(move || {
                if let Some(tab) = tab.get_untracked() {
                    attempt(save_tab(tab.id));
                }
            }),
        ),
        command(
            Glyph::Dashboard,
            "Open dashboard",
            Arc::new(|| attempt(tabs::open_dashboard(None))),
        ),
    ];
    let screens = SCREENS.iter().map(|screen| {
        command(screen.icon, &format!("Go to {}", screen.label), Arc::new(|| go(screen.path)))
    });
    actions.into_iter().chain(screens).collect()
}

fn opening(row: Row) -> Choice {
    let (icon, address) = match row.about {
        About::Note { .. } => (Glyph::Note, links::note(&row.id)),
        _ => (Glyph::Bookmark, links::source(&row.id)),
    };
    Choice { icon, label: row.title.clone(), row: Some(row), run: Arc::new(move || go(&address)) }
}
