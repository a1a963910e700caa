//! Renaming, merging, colouring and removing a tag, wherever it is used.

use sidenote_model::note::Color;
use sidenote_model::source::TagColor;

use super::Library;
use crate::features::undo::run_with_undo;
use crate::prelude::*;

#[component]
pub fn TagMenu(library: Library, name: String) -> impl IntoView {
    let (name, is_naming) = (StoredValue::new(name), RwSignal::new(false));
    let replace = move |new: Option<String>| {
        let old = name.get_value();
        if library.view.read_untracked().tag.as_ref() == Some(&old) {
            library.view.update(|view| view.tag.clone_from(&new));
        }
        attempt(replace_everywhere(old, new));
    };
    let swatch = move |color: Color| {
        let choose = move || {
            attempt(store::write(vec![Edit::create(&name.read_value(), &TagColor { color })]))
        };
        view! {
            <MenuItem on_click=choose>
                <span class="swatch" data-color=color.name()></span>
                <span class="capital">{color.name()}</span>
            </MenuItem>
        }
    };
    view! {
        <Menu label="More for this tag">
            <MenuItem icon=Glyph::Edit on_click=move || is_naming.set(true)>
                "Rename or merge"
            </MenuItem>
            <MenuItem icon=Glyph::Trash danger=true on_click=move || replace(None)>
                "Remove everywhere"
            </MenuItem>
            <hr />
            {Color::ALL.map(swatch)}
        </Menu>
        <Show when=move || is_naming.get()>
            <NameDialog
                title="Rename tag"
                action="Rename"
                initial=name.get_value()
                hint="Give it another tag’s name to merge the two."
                on_name=move |new| replace(Some(new))
                on_close=move || is_naming.set(false)
            />
        </Show>
    }
}

async fn replace_everywhere(old: String, new: Option<String>) -> Result<()> {
    let done = match &new {
        Some(new) => format!("Renamed {old} to {new}"),
        None => format!("Removed the tag {old}"),
    };
    run_with_undo(done, Command::ReplaceTag { old, new }).await.map(drop)
}
