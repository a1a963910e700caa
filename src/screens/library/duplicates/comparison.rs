//! One set side by side, with a choice for each field in which its sources differ.

use std::collections::BTreeMap;

use sidenote_library::commands::Merge;
use sidenote_library::compare::{FieldRow, side_by_side};

use crate::features::undo::run_with_undo;
use crate::prelude::*;

#[component]
pub fn Comparison(
    sources: Vec<Record<Source>>,
    #[prop(into)] on_close: UnsyncCallback<()>,
) -> impl IntoView {
    let left_out = RwSignal::new(Vec::<Id>::new());
    let choices = RwSignal::new(BTreeMap::<String, Id>::new());
    let all = StoredValue::new(sources.clone());
    let included = Memo::new(move |_| {
        let mut sources = all.get_value();
        sources.retain(|source| !left_out.read().contains(&source.id));
        sources
    });
    let ids = move || included.read().iter().map(|source| source.id.clone()).collect::<Vec<_>>();
    let merge = Memo::new(move |_| Merge { sources: ids(), choices: choices.get() });
    let merged = Memo::new(move |_| merge.read().preview(&included.read()));
    let is_too_few = Signal::derive(move || included.read().len() < 2);
    let finish = move |done: &str, command: Command| {
        let done = format!("{done}: {}", merged.read_untracked().display_title());
        on_close.run(());
        attempt(async { run_with_undo(done, command).await.map(drop) });
    };
    let rows = move || {
        let sources = included.get();
        let items: Vec<_> = sources.iter().map(|source| &source.data.item).collect();
        let row = |row| view! { <FieldChoice row sources=sources.clone() merged choices /> };
        side_by_side(&items).into_iter().map(row).collect_view()
    };
    let can_leave_out = sources.len() > 2;
    let head = move |source| view! { <Head source left_out can_leave_out /> };
    view! {
        <Dialog title="Compare duplicates" class="wide comparison" on_close>
            <div class="side-by-side">{sources.into_iter().map(head).collect_view()}</div>
            {rows}
            <p class="muted small">
                "The first source keeps its key, and gains the others’ notes, tags and collections. Citations that use their keys then resolve to it."
            </p>
            <div class="row wrap end dialog-actions">
                <Button
                    disabled=is_too_few
                    on_click=move || finish(
                        "Marked as different works",
                        Command::MarkDistinct(ids()),
                    )
                >
                    "These are different"
                </Button>
                <Button
                    look=Look::Primary
                    icon=Glyph::Merge
                    disabled=is_too_few
                    on_click=move || finish("Merged", Command::Merge(merge.get_untracked()))
                >
                    {move || format!("Merge {}", text::count(included.read().len(), "source"))}
                </Button>
            </div>
        </Dialog>
    }
}

#[component]
fn Head(source: Record<Source>, left_out: RwSignal<Vec<Id>>, can_leave_out: bool) -> impl IntoView {
    let id = StoredValue::new(source.id);
    let notes = load(move || {
        let id = id.get_value();
        async move { Ok(store::notes_on(None, Some(&id)).await?.len()) }
    });
    let include = move |event| {
        left_out.write().retain(|other| *other != *id.read_value());
        if !event_target_checked(&event) {
            left_out.write().push(id.get_value());
        }
    };
    let added = format!("Added {}", text::date(sidenote_browser::clock::day_of(source.created)));
    view! {
        <label class="cell head">
            {can_leave_out.then(|| view! { <input type="checkbox" checked on:change=include /> })}
            <span class="lines">
                <strong class="mono">{source.data.key}</strong>
                <span class="muted small">
                    {added}
                    {move || {
                        notes
                            .get()
                            .filter(|count| *count > 0)
                            .map(|count| format!(" · {}", text::count(count, "note")))
                    }}
                </span>
            </span>
        </label>
    }
}

#[component]
fn FieldChoice(
    row: FieldRow,
    sources: Vec<Record<Source>>,
    merged: Memo<Source>,
    choices: RwSignal<BTreeMap<String, Id>>,
) -> impl IntoView {
    if !row.differs() {
        let value = row.values.into_iter().next().flatten();
        return view! {
            <div class="agreed">
                <span class="label">{row.label}</span>
                <span class="clamped" dir="auto">
                    {value}
                </span>
            </div>
        }
        .into_any();
    }
    let (field, label) = (StoredValue::new(row.field), row.label);
    let own_values =
        sources.iter().map(|it| (it.id.clone(), it.data.item.0.get(&*field.read_value()).cloned()));
    let own_values: Vec<_> = own_values.collect();
    // The user's choice, or else the first source with the value that the merge would take.
    let chosen = Memo::new(move |_| {
        let picked = choices.read().get(&*field.read_value()).cloned();
        let taken = merged.read().item.0.get(&*field.read_value()).cloned();
        let with_value = own_values.iter().filter(|(_, value)| *value == taken);
        let ids: Vec<_> = with_value.map(|(id, _)| id.clone()).collect();
        picked.filter(|id| ids.contains(id)).or(ids.into_iter().next())
    });
    let cell = move |(source, value): (Record<Source>, Option<String>)| {
        let id = source.id.clone();
        let choose = move |_| _ = choices.write().insert(field.get_value(), id.clone());
        view! {
            <label class="cell" title=source.data.key>
                <input
                    type="radio"
                    name=field.get_value()
                    prop:checked=move || chosen.read().as_ref() == Some(&source.id)
                    on:change=choose
                />
                <span class="clamped" class:muted=value.is_none() dir="auto">
                    {value.clone().unwrap_or("Empty".into())}
                </span>
            </label>
        }
    };
    view! {
        <div role="radiogroup" aria-label=label.clone()>
            <span class="label">{label.clone()}</span>
            <div class="side-by-side">
                {sources.into_iter().zip(row.values).map(cell).collect_view()}
            </div>
        </div>
    }
    .into_any()
}
