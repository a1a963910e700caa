//! A project's chapters: their order, goals and deadlines.

use sidenote_browser::clock::today;
use sidenote_library::view::{Scope, Sort, View};
use sidenote_messages::search::{ListRows, Row};
use sidenote_model::Date;
use sidenote_model::writing::{Plan, Project};
use web_sys::{DragEvent, KeyboardEvent};

use crate::prelude::*;

#[derive(Clone, Default, PartialEq)]
pub struct Chapter {
    pub id: Id,
    pub title: String,
    pub words: usize,
}

#[component]
pub fn Chapters(draft: Draft<Project>, chapters: Signal<Vec<Chapter>>) -> impl IntoView {
    let (dragged, over, announcement) =
        (RwSignal::new(None::<Id>), RwSignal::new(None::<Id>), RwSignal::new(String::new()));
    let place_of = move |id: &Id| chapters.read().iter().position(|chapter| chapter.id == *id);
    let move_to = move |id: &Id, target: &Id| {
        draft.edit(|project| {
            if let [Some(from), Some(to)] =
                [id, target].map(|id| project.chapters.iter().position(|other| other == id))
            {
                let moved = project.chapters.remove(from);
                project.chapters.insert(to, moved);
            }
        });
        announcement.set(format!(
            "Moved to place {} of {}",
            place_of(target).unwrap_or(0) + 1,
            chapters.read().len()
        ));
    };
    // Moving an element in the DOM takes the focus from it.
    let refocus = StoredValue::new(None::<String>);
    Effect::new(move |_| {
        chapters.track();
        let Some(selector) = refocus.write_value().take() else { return };
        request_animation_frame(move || {
            _ = document()
                .body()
                .and_then(|body| dom::within(&body, &selector))
                .map(|grip| grip.focus())
        });
    });
    let row = move |id: Id| {
        let id = StoredValue::new(id);
        let chapter = Memo::new(move |_| {
            chapters
                .read()
                .iter()
                .find(|chapter| chapter.id == *id.read_value())
                .cloned()
                .unwrap_or_default()
        });
        let step = move |by: isize| {
            let target = chapters
                .read()
                .get(place_of(&id.read_value())?.checked_add_signed(by)?)?
                .id
                .clone();
            refocus.set_value(Some(format!("[data-grip='{}']", id.read_value())));
            move_to(&id.read_value(), &target);
            Some(())
        };
        let on_key = move |event: KeyboardEvent| {
            if let Some(by) = [("ArrowUp", -1), ("ArrowDown", 1)]
                .iter()
                .find(|(key, _)| *key == event.key())
                .map(|(_, by)| *by)
            {
                event.prevent_default();
                step(by);
            }
        };
        let on_over = move |event: DragEvent| {
            if dragged.read().is_some() {
                event.prevent_default();
                over.set(Some(id.get_value()));
            }
        };
        let on_drop = move |event: DragEvent| {
            event.prevent_default();
            dragged.get().inspect(|dragged| move_to(dragged, &id.read_value()));
        };
        let marker = move || {
            let (from, to) = (
                place_of(&dragged.get()?)?,
                place_of(&over.get().filter(|over| *over == *id.read_value())?)?,
            );
            (from != to).then_some(if to < from { "above" } else { "below" })
        };
        view! {
            <li class="card chapter" data-drop=marker on:dragover=on_over on:drop=on_drop>
                <div
                    class="row tight"
                    draggable="true"
                    on:dragstart=move |_| dragged.set(Some(id.get_value()))
                    on:dragend=move |_| dragged.set(None)
                >
                    <span
                        class="button quiet square grip"
                        role="button"
                        tabindex="0"
                        data-grip=id.get_value()
                        aria-label=move || {
                            format!("Move {} with the arrow keys", chapter.read().title)
                        }
                        on:keydown=on_key
                    >
                        <Icon glyph=Glyph::Grip />
                    </span>
                    <a class="grow truncate" draggable="false" href=links::note(&id.read_value())>
                        {move || chapter.get().title}
                    </a>
                    <Menu label="More for this chapter">
                        <MenuItem icon=Glyph::Up on_click=move || _ = step(-1)>
                            "Move up"
                        </MenuItem>
                        <MenuItem icon=Glyph::Down on_click=move || _ = step(1)>
                            "Move down"
                        </MenuItem>
                        <MenuItem
                            icon=Glyph::Close
                            on_click=move || {
                                draft
                                    .edit(|project| {
                                        project.chapters.retain(|other| *other != *id.read_value())
                                    })
                            }
                        >
                            "Take out of the project"
                        </MenuItem>
                    </Menu>
                </div>
                <PlanFields draft id words=Signal::derive(move || chapter.read().words) />
            </li>
        }
    };
    view! {
        <ol class="stack chapters" aria-label="Chapters">
            <For
                each=move || chapters.get().into_iter().map(|chapter| chapter.id)
                key=Clone::clone
                children=row
            />
        </ol>
        <span class="visually-hidden" role="status">
            {announcement}
        </span>
    }
}

#[component]
fn PlanFields(draft: Draft<Project>, id: StoredValue<Id>, words: Signal<usize>) -> impl IntoView {
    let plan = draft
        .part(move |project| project.plans.get(&*id.read_value()).cloned().unwrap_or_default());
    let change = move |change: &dyn Fn(&mut Plan)| {
        draft.edit(|project| change(project.plans.entry(id.get_value()).or_default()))
    };
    let percent = move || {
        plan.read().goal.map(|goal| (words.get() * 100 / goal.max(1) as usize).min(100) as u8)
    };
    let due = move || {
        let days = Date::from_iso(plan.read().deadline.as_ref()?)?.days_since_epoch()
            - today().days_since_epoch();
        let left = plan.read().goal.map(|goal| (goal as usize).saturating_sub(words.get()));
        let text = match (days, left) {
            (_, Some(0)) => "Goal met".into(),
            (..0, _) => format!("{} overdue", text::count(-days as usize, "day")),
            (0, _) => "Due today".into(),
            (_, None) => format!("{} left", text::count(days as usize, "day")),
            (_, Some(left)) => format!(
                "{} left, {} a day",
                text::count(days as usize, "day"),
                text::number(left.div_ceil(days as usize))
            ),
        };
        Some(view! { <span class:error=days < 0 && left != Some(0)>{text}</span> })
    };
    view! {
        <div class="facts wrap">
            <span>{move || text::count(words.get(), "word")}</span>
            {move || percent().map(|percent| view! { <ProgressBar label="Written" percent /> })}
            {due}
        </div>
        <div class="plan">
            <Field label="Word goal">
                <NumberInput
                    value=Signal::derive(move || plan.read().goal)
                    on_change=move |goal| change(&|plan| plan.goal = goal)
                />
            </Field>
            <Field label="Deadline">
                <input
                    type="date"
                    value=plan.get_untracked().deadline
                    on:change=move |event| change(
                        &|plan| {
                            plan.deadline = Some(event_target_value(&event))
                                .filter(|date| !date.is_empty());
                        },
                    )
                />
            </Field>
        </div>
    }
}

#[component]
pub fn AddChapter(draft: Draft<Project>) -> impl IntoView {
    let (is_naming, is_picking) = (RwSignal::new(false), RwSignal::new(false));
    let add = move |id: Id| draft.edit(|project| project.chapters.push(id));
    let create = move |title| {
        attempt(async move { store::create(&Note { title, ..Note::default() }).await.map(add) })
    };
    view! {
        <div class="row wrap">
            <Button icon=Glyph::Plus on_click=move || is_naming.set(true)>
                "New chapter"
            </Button>
            <Button look=Look::Quiet on_click=move || is_picking.set(true)>
                "Add a note"
            </Button>
        </div>
        <Show when=move || is_naming.get()>
            <NameDialog
                title="New chapter"
                action="Create"
                on_name=create
                on_close=move || is_naming.set(false)
            />
        </Show>
        <Show when=move || is_picking.get()>
            <Dialog title="Add a note" on_close=move || is_picking.set(false)>
                <NotePicker draft />
            </Dialog>
        </Show>
    }
}

#[component]
fn NotePicker(draft: Draft<Project>) -> impl IntoView {
    let typed = RwSignal::new(String::new());
    let found = load(move || {
        call(ListRows {
            view: View { sort: Sort::Changed, ..View::searching(Scope::Notes, &typed.read()) },
            start: 0,
            count: 40,
        })
    });
    let unused = move || {
        found
            .get()
            .unwrap_or_default()
            .rows
            .into_iter()
            .filter(|row| draft.with(|project| !project.chapters.contains(&row.id)))
            .collect::<Vec<_>>()
    };
    let choice = move |Row { id, title, summary, .. }: Row| {
        view! {
            <li>
                <button
                    type="button"
                    class="lines"
                    on:click=move |_| draft.edit(|project| project.chapters.push(id.clone()))
                >
                    <strong class="truncate">{title}</strong>
                    <span class="truncate muted small">{summary}</span>
                </button>
            </li>
        }
    };
    view! {
        <div class="row">
            <SearchBox label="Search notes" text=typed />
        </div>
        <ul class="choices">{move || unused().into_iter().map(choice).collect_view()}</ul>
        <Show when=move || unused().is_empty()>
            <p class="muted">"No other note matches."</p>
        </Show>
    }
}
