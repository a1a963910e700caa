//! The template builder.

mod canvas;
mod drag;
mod editor;
mod options;
mod preview;

use sidenote_messages::cite::{ExportTemplate, TEMPLATE_PREFIX};
use sidenote_messages::settings::General;
use sidenote_model::template::{Chip, Field as ChipField, Template};
use web_sys::KeyboardEvent;

use self::drag::Drag;
use self::editor::Editor;
use crate::features::opened::opened;
use crate::features::shortcuts::Key;
use crate::features::undo::Undoable;
use crate::prelude::*;

#[component]
pub fn Templates() -> impl IntoView {
    let wanted = remembered("template", Id::new());
    let names = load(|| {
        track::<Template>();
        async {
            let records = store::all::<Template>().await?.into_iter();
            Ok(records.map(|record| (record.id, record.data.display_name())).collect::<Vec<_>>())
        }
    });
    let options = Signal::derive(move || names.get().unwrap_or_default());
    let open = Memo::new(move |_| {
        let names = names.get()?;
        Some(
            names
                .iter()
                .find(|(id, _)| *id == *wanted.read())
                .or(names.last())
                .map(|(id, _)| id.clone()),
        )
    });
    let add = move |template: Template| {
        attempt(async move { store::create(&template).await.map(|id| wanted.set(id)) })
    };
    let start = move || {
        let fields = [ChipField::Authors, ChipField::Year, ChipField::Title];
        let name = format!("Template {}", options.read_untracked().len() + 1);
        add(Template { name, chips: fields.map(Chip::new).into(), ending: ".".into() });
    };
    move || {
        Some(match open.get()? {
            None => view! {
                <Empty icon=Glyph::Quote title="Build your own citation style">
                    "Arrange fields the way your course or publisher wants them, then use the template wherever you choose a style."
                    <Button look=Look::Primary icon=Glyph::Plus on_click=start>
                        "New template"
                    </Button>
                </Empty>
            }.into_any(),
            Some(id) => view! {
                <div class="row template-choice">
                    <Select
                        label="Template"
                        options
                        value=id.clone()
                        on_change=move |id| wanted.set(id)
                    />
                    <Button icon=Glyph::Plus on_click=start>
                        "New template"
                    </Button>
                </div>
                {opened(
                    id,
                    move |draft| view! { <Builder draft on_duplicate=add /> }.into_any(),
                    || ().into_any(),
                )}
            }.into_any(),
        })
    }
}

#[component]
fn Builder(
    draft: Draft<Template>,
    #[prop(into)] on_duplicate: UnsyncCallback<(Template,)>,
) -> impl IntoView {
    let editor = Editor::new(draft);
    let drag = Drag::new(editor);
    let general = use_settings::<General>();
    let style_id = move || format!("{TEMPLATE_PREFIX}{}", draft.id());
    let is_default = Memo::new(move |_| general.read().style == style_id());
    let make_default = move || {
        let style = style_id();
        change_settings(|general: &mut General| general.style = style);
    };
    let duplicate = move || {
        let template = draft.value().get_untracked();
        on_duplicate
            .run((Template { name: format!("{} (copy)", template.display_name()), ..template },));
    };
    let export = move || {
        let (id, template) = (draft.id(), draft.value().get_untracked());
        let name: String =
            template.display_name().to_lowercase().replace(|c: char| !c.is_alphanumeric(), "-");
        attempt(async move {
            let xml = call(ExportTemplate { id, template }).await?;
            file::download(
                &format!("{name}.csl"),
                "application/vnd.citationstyles.style+xml",
                xml.as_bytes(),
            )
        });
    };
    let delete = move || {
        let mut changes = Undoable::default();
        let (id, was_default, saved) = (draft.id(), is_default.get_untracked(), draft.saved());
        attempt(async move {
            saved.await?;
            if was_default {
                let settings = [<General as sidenote_messages::settings::Settings>::ID.into()];
                changes
                    .change_each(&settings, |general: &mut General| {
                        general.style = General::default().style
                    })
                    .await?;
            }
            changes.trash::<Template>(&id);
            changes.commit("Moved the template to the trash".into()).await
        });
    };
    let on_key = move |event: KeyboardEvent| {
        let is_undo_key = dom::is_command(&event, "z");
        if is_undo_key || dom::is_command(&event, "y") {
            event.prevent_default();
            if is_undo_key && !event.shift_key() { editor.undo() } else { editor.redo() }
        }
    };
    view! {
        <div class="stack builder" on:keydown=on_key>
            <div class="row tight">
                <input
                    class="grow template-name"
                    aria-label="Template name"
                    placeholder="Name this template"
                    prop:value=draft.part(|template| template.name.clone())
                    on:input=move |event| {
                        editor
                            .type_in("name", |template| template.name = event_target_value(&event))
                    }
                />
                <SaveStatus state=draft.state />
                <IconButton
                    icon=Glyph::Undo
                    label="Undo"
                    disabled=editor.cannot_undo()
                    on_click=move || editor.undo()
                />
                <IconButton
                    icon=Glyph::Redo
                    label="Redo"
                    disabled=editor.cannot_redo()
                    on_click=move || editor.redo()
                />
                <Menu label="Template actions">
                    <MenuItem icon=Glyph::Copy on_click=duplicate>
                        "Duplicate"
                    </MenuItem>
                    <MenuItem icon=Glyph::Download on_click=export>
                        "Export as a .csl file"
                    </MenuItem>
                    <MenuItem icon=Glyph::Trash danger=true on_click=delete>
                        "Delete"
                    </MenuItem>
                </Menu>
            </div>
            <canvas::Palette editor drag />
            <canvas::Canvas editor drag />
            {move || {
                editor.selected.get().map(|index| view! { <options::ChipOptions editor index /> })
            }}
            <preview::Preview template=draft.value() />
            <div class="row">
                <Show
                    when=move || !is_default.get()
                    fallback=|| {
                        view! {
                            <span class="saved-mark">
                                <Icon glyph=Glyph::Check />
                                "Your default style"
                                <Key command="copy-citation" />
                            </span>
                        }
                    }
                >
                    <Button look=Look::Primary on_click=make_default>
                        "Use as my default style"
                    </Button>
                </Show>
            </div>
            <p class="visually-hidden" role="status" aria-label="Builder announcements">
                {move || editor.announcement.get()}
            </p>
            <drag::Ghost drag />
        </div>
    }
}
