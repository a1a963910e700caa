//! Editing a list of people and organisations.

use sidenote_model::Name;

use super::fields::edit;
use crate::prelude::*;

/// Long author lists show this many until asked.
const FIRST_SHOWN: usize = 8;

#[derive(Clone, Default, PartialEq)]
struct Line {
    name: Name,
    is_organisation: bool,
}

#[component]
pub fn Names(draft: Draft<Source>, role: String, label: String) -> impl IntoView {
    let role = StoredValue::new(role);
    let stored = draft.part(move |source| source.item.names(&role.read_value()));
    // Unlike the record, the form also has lines that are still blank.
    let lines = RwSignal::new(Vec::<Line>::new());
    let filled = move || {
        lines
            .get_untracked()
            .into_iter()
            .map(|line| line.name)
            .filter(|name| *name != Name::default())
            .collect::<Vec<_>>()
    };
    Effect::new(move |_| {
        let names = stored.get();
        if names != filled() || lines.read_untracked().is_empty() {
            let line = |name: Name| Line { is_organisation: !name.literal.is_empty(), name };
            lines.set(if names.is_empty() {
                vec![Line::default()]
            } else {
                names.into_iter().map(line).collect()
            });
        }
    });
    let change = move |change: &dyn Fn(&mut Vec<Line>)| {
        lines.update(change);
        edit(draft, &role.read_value(), |item| item.set_names(&role.read_value(), &filled()));
    };
    let most = RwSignal::new(FIRST_SHOWN);
    let line = move |place: usize| {
        let read = move |read: fn(&Name) -> String| {
            Signal::derive(move || {
                lines.read().get(place).map(|line| read(&line.name)).unwrap_or_default()
            })
        };
        let write = move |write: fn(&mut Name, &str)| {
            move |text: String| change(&|lines| write(&mut lines[place].name, text.trim()))
        };
        let is_organisation =
            Memo::new(move |_| lines.read().get(place).is_some_and(|line| line.is_organisation));
        let label = move |part| format!("{part} {}", place + 1);
        let inputs = move || match is_organisation.get() {
            true => view! {
                <TextInput
                    label=label("Organisation")
                    placeholder="Organisation"
                    value=read(|name| name.literal.clone())
                    on_input=write(|name, text| *name = Name::organisation(text))
                />
            }
            .into_any(),
            false => view! {
                <TextInput
                    label=label("Family name")
                    placeholder="Family name"
                    value=read(family)
                    on_input=write(set_family)
                />
                <TextInput
                    label=label("Given names")
                    placeholder="Given names"
                    value=read(given)
                    on_input=write(set_given)
                />
            }
            .into_any(),
        };
        view! {
            <div class="row tight">
                {inputs} <Menu label="More for this name">
                    <MenuItem
                        icon=Glyph::Up
                        disabled=place == 0
                        on_click=move || change(&|lines| lines.swap(place - 1, place))
                    >
                        "Move up"
                    </MenuItem>
                    <MenuItem
                        icon=Glyph::Institution
                        on_click=move || change(&|lines| switch_kind(&mut lines[place]))
                    >
                        {move || {
                            if is_organisation.get() {
                                "This is a person"
                            } else {
                                "This is an organisation"
                            }
                        }}
                    </MenuItem>
                    <MenuItem
                        icon=Glyph::Trash
                        on_click=move || change(&|lines| drop(lines.remove(place)))
                    >
                        "Remove"
                    </MenuItem>
                </Menu>
            </div>
        }
    };
    let add = move || {
        most.set(usize::MAX);
        lines.update(|lines| lines.push(Line::default()));
    };
    view! {
        <fieldset class="names">
            <legend class="label">{label}</legend>
            <For
                each=move || 0..lines.read().len().min(most.get())
                key=|place| *place
                children=line
            />
            <div class="row">
                <Button look=Look::Quiet icon=Glyph::Plus on_click=add>
                    "Add a name"
                </Button>
                <Show when=move || { lines.read().len() > most.get() }>
                    <Button look=Look::Quiet on_click=move || most.set(usize::MAX)>
                        "Show all "
                        {move || lines.read().len()}
                    </Button>
                </Show>
            </div>
        </fieldset>
    }
}

fn switch_kind(line: &mut Line) {
    let whole = line.name.full();
    line.is_organisation = !line.is_organisation;
    line.name =
        if line.is_organisation { Name::organisation(&whole) } else { Name::parse_person(&whole) };
}

fn family(name: &Name) -> String {
    format!("{} {}", name.non_dropping_particle, name.family).trim().into()
}

/// `Ludwig van`, or `Martin Luther, Jr.`
fn given(name: &Name) -> String {
    let given = format!("{} {}", name.given, name.dropping_particle);
    if name.suffix.is_empty() {
        given.trim().into()
    } else {
        format!("{}, {}", given.trim(), name.suffix)
    }
}

/// The citation processor finds the particles again in what is typed.
fn set_family(name: &mut Name, text: &str) {
    (name.family, name.non_dropping_particle) = (text.into(), String::new());
}

fn set_given(name: &mut Name, text: &str) {
    let (given, suffix) = text.split_once(',').unwrap_or((text, ""));
    (name.given, name.suffix, name.dropping_particle) =
        (given.trim().into(), suffix.trim().into(), String::new());
}
