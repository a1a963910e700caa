//! The form for a source's metadata, saved as you type.

use sidenote_library::fields::{self, Input};
use sidenote_library::recapture::add_missing;
use sidenote_model::{Date, Item, identifier};

use super::key::KeyField;
use super::names::Names;
use crate::prelude::*;

#[component]
pub fn Fields(draft: Draft<Source>) -> impl IntoView {
    // A field stays in the form while it is emptied and typed again.
    let added = RwSignal::new(Vec::<fields::Field>::new());
    let shown = Memo::new(move |_| {
        let mut shown = draft.with(|source| fields::of(&source.item));
        let more: Vec<_> = added
            .get()
            .into_iter()
            .filter(|field| shown.iter().all(|other| other.name != field.name))
            .collect();
        shown.extend(more);
        shown
    });
    let keep = move |field: fields::Field| added.update(|added| add_missing(added, &[field]));
    let csl_type = draft.part(|source| source.item.csl_type().to_owned());
    let types = Signal::derive(move || {
        let mut types: Vec<_> =
            fields::types().map(|(name, label)| (name.to_owned(), label.to_owned())).collect();
        add_missing(&mut types, &[(csl_type.get(), fields::type_label(&csl_type.read()))]);
        types
    });
    let control = move |field: fields::Field| {
        let (kept, is_short) = (field.clone(), is_short(&field.name));
        view! {
            <div class="form-cell" class:short=is_short on:focusin=move |_| keep(kept.clone())>
                {control(draft, field)}
            </div>
        }
    };
    let addable = move || {
        let missing = fields::others()
            .filter(|field| shown.read().iter().all(|other| other.name != field.name));
        let item = |field: fields::Field| {
            let label = field.label.clone();
            view! { <MenuItem on_click=move || keep(field.clone())>{label}</MenuItem> }
        };
        missing.map(item).collect_view()
    };
    view! {
        <div class="form" role="group" aria-label="Details">
            <div class="form-cell">
                <Field label="Type">
                    <Select
                        label="Type"
                        options=types
                        value=csl_type
                        on_change=move |name: String| edit(
                            draft,
                            "type",
                            |item| item.set_text("type", &name),
                        )
                    />
                </Field>
            </div>
            <For each=move || shown.get() key=Clone::clone children=control />
            <div class="form-cell">
                <KeyField draft />
            </div>
            <div class="form-cell row">
                <Menu label="Add a field" icon=Glyph::Plus labelled=true>
                    {addable}
                </Menu>
                <span class="grow"></span>
                <SaveStatus state=draft.state />
            </div>
        </div>
    }
}

/// Changes a field, and marks it as the user's so that saving the page does not fill it again.
pub fn edit(draft: Draft<Source>, field: &str, change: impl FnOnce(&mut Item)) {
    draft.edit(|source| {
        change(&mut source.item);
        add_missing(&mut source.edited, &[field.into()]);
    });
}

fn is_short(field: &str) -> bool {
    ["volume", "issue", "page", "edition", "version"].contains(&field)
}

fn control(draft: Draft<Source>, fields::Field { name, label, input }: fields::Field) -> AnyView {
    if input == Input::Names {
        return view! { <Names draft role=name label /> }.into_any();
    }
    let field = StoredValue::new(name);
    let stored = draft.part(move |source| match input {
        Input::Date => date_text(&source.item, &field.read_value()),
        _ => source.item.text(&field.read_value()).unwrap_or_default(),
    });
    let error = RwSignal::new(None);
    let write = move |text: String| {
        let name = field.get_value();
        let value = match (input, name.as_str(), text.trim()) {
            (_, _, "") => Ok(None),
            (Input::Date, ..) => date_value(&text)
                .map(Some)
                .ok_or("Write a date such as 2024, 2024-06 or 2 June 2024.".to_owned()),
            (_, "DOI", text) => Ok(Some(identifier::doi(text).unwrap_or(text.into()).into())),
            (.., text) => Ok(Some(text.into())),
        };
        error.set(value.clone().err());
        if let Ok(value) = value {
            edit(draft, &name, |item| item.set(&name, value));
        }
    };
    view! {
        <Field label error>
            <TextInput
                value=stored
                on_input=write
                multiline=input == Input::Paragraph
                placeholder=if input == Input::Date { "YYYY-MM-DD" } else { "" }
            />
        </Field>
    }
    .into_any()
}

/// A range is written with a slash.
fn date_text(item: &Item, field: &str) -> String {
    let value = item.0.get(field);
    let end = value
        .and_then(|date| date.pointer("/date-parts/1"))
        .and_then(|end| Date::from_csl(&serde_json::json!({ "date-parts": [end] })));
    let literal = value.and_then(|date| date.get("literal").or(date.get("raw"))?.as_str());
    match (item.date(field), end) {
        (Some(start), Some(end)) => format!("{start}/{end}"),
        (Some(date), None) => date.to_string(),
        (None, _) => literal.unwrap_or_default().into(),
    }
}

fn date_value(text: &str) -> Option<serde_json::Value> {
    let parts = |date: Date| date.to_csl()["date-parts"][0].take();
    let range = text.split_once('/').and_then(|(start, end)| {
        Some([Date::from_iso(start.trim())?, Date::from_iso(end.trim())?])
    });
    if let Some(range) = range.filter(|[start, end]| start < end) {
        return Some(serde_json::json!({ "date-parts": range.map(parts) }));
    }
    let is_status = ["in press", "forthcoming"].contains(&text.trim().to_lowercase().as_str());
    Date::parse(text)
        .map(Date::to_csl)
        .or_else(|| is_status.then(|| serde_json::json!({ "literal": text.trim() })))
}
