//! A source's bibliography entry, ready to copy.

use sidenote_library::fields;
use sidenote_messages::cite::{FormatAs, FormatEntry, Formatted, Review, ReviewEntry, TextForm};
use sidenote_messages::settings::General;
use sidenote_model::citation::EditedEntry;

use super::citation_editor::EntryEditor;
use crate::features::assist::proposal_button;
use crate::features::citation::{CitationText, DefaultStylePicker, copy_citation, track_styles};
use crate::prelude::*;

const TEXT_FORMS: [(TextForm, &str); 7] = [
    (TextForm::Markdown, "Markdown"),
    (TextForm::BibTex, "BibTeX"),
    (TextForm::LatexCite, "\\cite{key}"),
    (TextForm::PandocCite, "[@key]"),
    (TextForm::MarkdownLink, "Markdown link"),
    (TextForm::RstLink, "reStructuredText link"),
    (TextForm::LatexFootnote, "LaTeX footnote"),
];

#[component]
pub fn CitationBox(
    source: Signal<Source>,
    /// With it, the entry and the title can be changed here.
    #[prop(optional)]
    draft: Option<Draft<Source>>,
    /// That screen has its own style picker.
    #[prop(optional)]
    in_cite_screen: bool,
) -> impl IntoView {
    let general = use_settings::<General>();
    let style = Memo::new(move |_| general.get().style);
    let reviewed = load(move || {
        track_styles();
        let request = call(ReviewEntry { source: source.get(), style: None });
        async move { Ok(request.await) }
    });
    let review = Memo::new(move |_| reviewed.get().and_then(Result::ok).unwrap_or_default());
    let entry = Signal::derive(move || Some(reviewed.get()?.map(|review| review.entry)));
    let is_editing = RwSignal::new(false);
    Effect::new(move |_| style.with(|_| is_editing.set(false)));
    let copy = move || {
        let request = call(FormatEntry { source: source.get_untracked(), style: None });
        attempt(async move { copy_citation("Citation", request.await?).await });
    };
    let copy_as = move |(form, name): (TextForm, &'static str)| {
        let copy = move || {
            let request = call(FormatAs { source: source.get_untracked(), form, style: None });
            attempt(async move {
                copy_citation(name, Formatted { text: request.await?, html: String::new() }).await
            });
        };
        view! {
            <MenuItem icon=Glyph::Copy on_click=copy>
                {name}
            </MenuItem>
        }
    };
    let more = move || {
        let draft = draft?;
        Some(view! {
            <hr />
            <MenuItem
                icon=Glyph::Edit
                disabled=Signal::derive(move || review.read().generated.is_empty())
                on_click=move || is_editing.set(true)
            >
                "Edit the citation’s text"
            </MenuItem>
            {(!in_cite_screen)
                .then(|| {
                    view! {
                        <MenuItem icon=Glyph::Quote on_click=move || go(&links::cite(&draft.id()))>
                            "In-text citation or footnote"
                        </MenuItem>
                    }
                })}
        })
    };
    let save = move |spans| {
        let edit = EditedEntry { spans, generated: review.get_untracked().generated };
        draft.inspect(|draft| {
            draft.edit(|source| _ = source.edited_entries.insert(style.get_untracked(), edit))
        });
        is_editing.set(false);
    };
    view! {
        <section class="card citation-box" aria-label="Bibliography entry">
            <div class="row tight">
                {match in_cite_screen {
                    true => view! { <h2 class="grow label">"Bibliography entry"</h2> }.into_any(),
                    false => {
                        view! {
                            <span class="grow picker-slot">
                                <DefaultStylePicker source=Signal::derive(move || Some(
                                    source.get(),
                                )) />
                            </span>
                        }
                            .into_any()
                    }
                }} <Menu label="More ways to cite">{TEXT_FORMS.map(copy_as)}{more}</Menu>
                <Button icon=Glyph::Copy on_click=copy>
                    "Copy"
                </Button>
            </div>
            <Show
                when=move || is_editing.get()
                fallback=move || {
                    view! {
                        <CitationText citation=entry />
                        <Advice source draft style review />
                    }
                }
            >
                <EntryEditor
                    html=review.get_untracked().body_html
                    on_save=save
                    on_cancel=move || is_editing.set(false)
                />
            </Show>
        </section>
    }
}

/// What may be wrong with the entry, each with its remedy.
#[component]
fn Advice(
    source: Signal<Source>,
    draft: Option<Draft<Source>>,
    style: Memo<String>,
    review: Memo<Review>,
) -> impl IntoView {
    let edit = Memo::new(move |_| source.read().edited_entries.get(&*style.read()).cloned());
    let set_edit = move |edit: Option<EditedEntry>| {
        let (Some(draft), Some(style)) = (draft, style.try_get_untracked()) else { return };
        draft.edit(|source| match edit {
            Some(edit) => _ = source.edited_entries.insert(style, edit),
            None => _ = source.edited_entries.remove(&style),
        });
    };
    let revert = move || {
        let before = edit.get_untracked();
        set_edit(None);
        toast::with_undo("Reverted to the style’s text", move || set_edit(before.clone()));
    };
    let keep = move || {
        set_edit(
            edit.get_untracked()
                .map(|edit| EditedEntry { generated: review.get_untracked().generated, ..edit }),
        )
    };
    let edited = move || {
        let (edit, generated) = (edit.get()?, review.get().generated);
        Some(match edit.generated == generated || generated.is_empty() {
            true => view! {
                <p class="row advice">
                    <span class="grow">"You edited this text."</span>
                    <button type="button" on:click=move |_| revert()>
                        "Revert"
                    </button>
                </p>
            }.into_any(),
            false => view! {
                <Banner>
                    <div class="stack tight">
                        <p>
                            "The source’s details have changed since you edited this citation. The style now gives: "
                            <span class="citation">{generated}</span>
                        </p>
                        <div class="row">
                            <Button on_click=revert>"Revert"</Button>
                            <Button look=Look::Quiet on_click=keep>
                                "Keep my text"
                            </Button>
                        </div>
                    </div>
                </Banner>
            }.into_any(),
        })
    };
    let missing = move || {
        let known = fields::of(&source.read().item);
        let label = |name: &String| {
            known
                .iter()
                .find(|field| field.name == *name)
                .map_or(name.replace('-', " "), |field| field.label.clone())
        };
        let labels: Vec<_> = review.read().missing.iter().map(label).collect();
        (!labels.is_empty() && edit.read().is_none()).then(|| {
            view! {
                <p class="row advice warning">
                    <Icon glyph=Glyph::Warning />
                    <span class="grow">"This style also wants: "{labels.join(", ")}</span>
                    {draft.map(proposal_button)}
                </p>
            }
        })
    };
    let title_case = move || {
        let (draft, title) = (draft?, review.get().sentence_case_title?);
        let hint = title.clone();
        let lower = move |_| {
            let before = source.get_untracked();
            draft.edit(|source| {
                source.item.set_text("title", &title);
                sidenote_library::recapture::add_missing(&mut source.edited, &["title".to_owned()]);
            });
            toast::with_undo("Title changed. Check its proper nouns.", move || {
                draft.edit(|source| source.item.set("title", before.item.0.get("title").cloned()));
            });
        };
        Some(view! {
            <p class="row advice">
                <span class="grow">"The title is in title case."</span>
                <button type="button" title=hint on:click=lower>
                    "Use sentence case"
                </button>
            </p>
        })
    };
    (edited, missing, title_case)
}
