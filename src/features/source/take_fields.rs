//! How another account of a source differs from it, with a choice of the fields to take.

use std::collections::BTreeSet;

use sidenote_library::compare::{FieldRow, side_by_side, take_fields};

use crate::features::undo::Undoable;
use crate::prelude::*;

/// Stands for a source's reworded bibliography entries, among the fields of its item.
const ENTRIES: &str = "edited_entries";

#[derive(Clone, Copy, PartialEq)]
pub enum Account {
    /// It can only add or replace, and starts with just the empty fields ticked.
    Page,
    /// It can empty a field too, and starts with everything ticked.
    Version,
}

#[component]
pub fn TakeFields(
    draft: Draft<Source>,
    other: Source,
    account: Account,
    #[prop(into)] on_done: UnsyncCallback<()>,
) -> impl IntoView {
    let ours = draft.value().get_untracked();
    let mut rows = side_by_side(&[&ours.item, &other.item]);
    rows.retain(|row| row.differs() && (account == Account::Version || row.values[1].is_some()));
    if account == Account::Version && ours.edited_entries != other.edited_entries {
        let values = [&ours, &other].map(edited_entries).into();
        rows.push(FieldRow { field: ENTRIES.into(), label: "Edited citation".into(), values });
    }
    let (name, action, done, nothing) = match account {
        Account::Page => (
            "Page",
            "Update",
            "Updated from its page",
            "The page says nothing that differs from your details.",
        ),
        Account::Version => (
            "Then",
            "Restore",
            "Restored an earlier version",
            "This version is the same as the present one.",
        ),
    };
    let is_gap = |row: &FieldRow| row.values[0].is_none() && !ours.edited.contains(&row.field);
    let first_ticked = rows.iter().filter(|row| account == Account::Version || is_gap(row));
    let ticked = RwSignal::new(first_ticked.map(|row| row.field.clone()).collect::<BTreeSet<_>>());
    let done = format!("{done}: {}", ours.display_title());
    let take = move || {
        let (id, saved, other, done) = (draft.id(), draft.saved(), other.clone(), done.clone());
        let (entries, fields): (Vec<_>, Vec<_>) =
            ticked.get_untracked().into_iter().partition(|field| field == ENTRIES);
        let change = move |source: &mut Source| {
            take_fields(source, &other.item, &fields);
            if !entries.is_empty() {
                source.edited_entries.clone_from(&other.edited_entries);
            }
        };
        on_done.run(());
        attempt(async move {
            saved.await?;
            let mut changes = Undoable::default();
            changes.change_each(&[id], change).await?;
            changes.commit(done).await
        });
    };
    if rows.is_empty() {
        return view! { <p class="muted">{nothing}</p> }.into_any();
    }
    let row = move |FieldRow { field, label, values }: FieldRow| {
        let is_ticked = ticked.read_untracked().contains(&field);
        let tick =
            move |_| ticked.update(|all| _ = all.remove(&field) || all.insert(field.clone()));
        let value = |value: &Option<String>| {
            view! {
                <span class="clamped" class:muted=value.is_none() dir="auto">
                    {value.clone().unwrap_or("Empty".into())}
                </span>
            }
        };
        view! {
            <label class="cell difference">
                <input type="checkbox" aria-label=label.clone() checked=is_ticked on:change=tick />
                <span class="label">{label.clone()}</span>
                <span class="muted small">"Now"</span>
                {value(&values[0])}
                <span class="muted small">{name}</span>
                {value(&values[1])}
            </label>
        }
    };
    view! {
        {rows.into_iter().map(row).collect_view()}
        <div class="row end dialog-actions">
            <Button on_click=on_done>"Cancel"</Button>
            <Button
                look=Look::Primary
                disabled=Signal::derive(move || ticked.read().is_empty())
                on_click=take
            >
                {move || format!("{action} {}", text::count(ticked.read().len(), "field"))}
            </Button>
        </div>
    }
    .into_any()
}

fn edited_entries(source: &Source) -> Option<String> {
    let entries = source.edited_entries.values();
    let texts = entries.map(|entry| entry.spans.iter().map(|span| &*span.text).collect::<String>());
    Some(texts.collect::<Vec<_>>().join("\n")).filter(|text| !text.is_empty())
}
