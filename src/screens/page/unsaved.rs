//! A page that is not in the library: what saving it would store.

use sidenote_messages::capture::PageContent;
use sidenote_messages::event::Tab;

use super::results::Results;
use crate::features::shortcuts::Key;
use crate::features::source::{CitationBox, Heading, enter_by_hand, save_tab};
use crate::prelude::*;

#[component]
pub fn Unsaved(content: PageContent, tab: Memo<Tab>, is_editing: RwSignal<bool>) -> impl IntoView {
    match content {
        PageContent::Source(source) => {
            view! { <Preview source=*source tab is_editing /> }.into_any()
        }
        PageContent::Listing { results, page } => view! {
            <Results results />
            {page
                .map(|_| {
                    view! {
                        <div class="row">
                            <Button
                                icon=Glyph::Bookmark
                                on_click=move || attempt(save_tab(tab.read_untracked().id))
                            >
                                "Save the page itself"
                            </Button>
                        </div>
                    }
                })}
        }
        .into_any(),
        PageContent::Unreadable(reason) => view! { <Unreadable reason tab /> }.into_any(),
    }
}

#[component]
fn Preview(source: Source, tab: Memo<Tab>, is_editing: RwSignal<bool>) -> impl IntoView {
    let source = Signal::stored(source);
    let save = move || attempt(save_tab(tab.read_untracked().id));
    let save_and_edit = move || {
        is_editing.set(true);
        save();
    };
    view! {
        <Heading source />
        <div class="row wrap">
            <Button look=Look::Primary icon=Glyph::Bookmark on_click=save>
                "Save source"
                <Key command="save-page" />
            </Button>
            <Button look=Look::Quiet icon=Glyph::Edit on_click=save_and_edit>
                "Save and edit"
            </Button>
        </div>
        <CitationBox source />
    }
}

#[component]
fn Unreadable(reason: String, tab: Memo<Tab>) -> impl IntoView {
    view! {
        <Empty icon=Glyph::Lock title="Sidenote cannot read this page">
            <p>{reason}</p>
            <Button
                look=Look::Primary
                icon=Glyph::Edit
                on_click=move || attempt(enter_by_hand(Some(tab.get_untracked())))
            >
                "Enter the details yourself"
            </Button>
        </Empty>
    }
}
