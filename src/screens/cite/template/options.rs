//! How one chip is printed.

use sidenote_model::template::{Chip, DateForm, Field as ChipField, NameForm};

use super::editor::Editor;
use crate::prelude::*;

const NAME_LIMITS: [u8; 8] = [1, 2, 3, 4, 5, 6, 10, 20];

#[component]
pub fn ChipOptions(editor: Editor, index: usize) -> impl IntoView {
    let chip = editor.chip(index);
    let field = Memo::new(move |_| chip.read().field);
    let text = move |label: &'static str, part: fn(&mut Chip) -> &mut String| {
        view! {
            <Field label>
                <input
                    autocomplete="off"
                    prop:value=move || part(&mut chip.get()).clone()
                    on:input=move |event| {
                        editor
                            .type_in_chip(
                                index,
                                label,
                                |chip| *part(chip) = event_target_value(&event),
                            )
                    }
                />
            </Field>
        }
    };
    let switch = move |label: &'static str, icon, part: fn(&mut Chip) -> &mut bool| {
        let pressed = Signal::derive(move || *part(&mut chip.get()));
        view! {
            <IconButton
                icon
                label
                pressed
                on_click=move || editor.change_chip(index, |chip| *part(chip) ^= true)
            />
        }
    };
    let choice = move |label: &'static str,
                       names: Vec<String>,
                       get: fn(&Chip) -> Option<usize>,
                       set: fn(&mut Chip, usize)| {
        let options: Vec<_> =
            names.into_iter().enumerate().map(|(place, name)| (place.to_string(), name)).collect();
        let value = Signal::derive(move || get(&chip.read()).unwrap_or(0).to_string());
        let choose = move |place: String| {
            editor.change_chip(index, |chip| set(chip, place.parse().unwrap_or(0)))
        };
        view! {
            <Field label>
                <Select label options value on_change=choose />
            </Field>
        }
    };
    let particular = move || match field.get() {
        ChipField::Text => {
            view! { <div class="whole">{text("Text", |chip| &mut chip.text)}</div> }.into_any()
        }
        ChipField::Authors => {
            let forms = NameForm::ALL.iter().map(|form| form.label().into()).collect();
            let limits = NAME_LIMITS
                .iter()
                .map(|most| format!("Over {}", text::count((*most).into(), "author")));
            view! {
                {choice(
                    "Name form",
                    forms,
                    |chip| NameForm::ALL.iter().position(|form| *form == chip.name_form),
                    |chip, place| chip.name_form = NameForm::ALL[place],
                )}
                {choice(
                    "Use “et al.”",
                    ["Never".into()].into_iter().chain(limits).collect(),
                    |chip| Some(
                        1 + NAME_LIMITS.iter().position(|most| Some(*most) == chip.most_names)?,
                    ),
                    |chip, place| {
                        chip.most_names = place.checked_sub(1).map(|place| NAME_LIMITS[place]);
                    },
                )}
            }
            .into_any()
        }
        ChipField::Date | ChipField::Accessed => {
            let forms = DateForm::ALL.iter().map(|form| form.label().into()).collect();
            let select = choice(
                "Date form",
                forms,
                |chip| DateForm::ALL.iter().position(|form| *form == chip.date_form),
                |chip, place| chip.date_form = DateForm::ALL[place],
            );
            view! { <div class="whole">{select}</div> }.into_any()
        }
        _ => ().into_any(),
    };
    view! {
        <section class="card chip-options" aria-label="Field options">
            <div class="row tight">
                <h2 class="grow label truncate">{move || field.get().label()}</h2>
                {switch("Italic", Glyph::Italic, |chip| &mut chip.italic)}
                {switch("Bold", Glyph::Bold, |chip| &mut chip.bold)}
                {switch("Quotation marks", Glyph::Quote, |chip| &mut chip.quotes)}
                <IconButton
                    icon=Glyph::Back
                    label="Move earlier"
                    disabled=index == 0
                    on_click=move || editor.shift(index, index.saturating_sub(1))
                />
                <IconButton
                    icon=Glyph::Forward
                    label="Move later"
                    disabled=Signal::derive(move || index + 1 >= editor.count())
                    on_click=move || editor.shift(index, index + 1)
                />
                <IconButton
                    icon=Glyph::Close
                    label="Close the options"
                    on_click=move || editor.selected.set(None)
                />
            </div>
            <div class="pairs">
                {particular} {text("Prefix", |chip| &mut chip.prefix)}
                {text("Suffix", |chip| &mut chip.suffix)}
            </div>
        </section>
    }
}
