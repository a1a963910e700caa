//! The list that opens after `@` and `[[`.

use sidenote_editing::completion::{self, Completion, Wants};
use sidenote_library::view::{Scope, Sort, View};
use sidenote_messages::search::{About, ListRows, Row};
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, KeyboardEvent};

use super::surface::Surface;
use crate::prelude::*;

#[derive(Clone, Copy)]
pub struct Completer {
    surface: Surface,
    wanted: RwSignal<Option<Completion>>,
    /// The rows, with what they answer.
    found: ReadSignal<Option<(Option<Completion>, Vec<Row>)>>,
    active: RwSignal<usize>,
    /// Where the completion starts that the user has closed or accepted.
    dismissed: StoredValue<Option<usize>>,
}

impl Completer {
    pub fn new(surface: Surface) -> Self {
        let wanted = RwSignal::new(None);
        Self {
            surface,
            wanted,
            found: load(move || search(wanted.get())),
            active: RwSignal::new(0),
            dismissed: StoredValue::new(None),
        }
    }

    pub fn look(self) {
        let found =
            self.surface.inspect(|text, selection| completion::at(text, selection.end)).flatten();
        if found.as_ref().is_none_or(|found| found.query.is_empty()) {
            self.dismissed.set_value(None);
        }
        let found = found.filter(|found| self.dismissed.get_value() != Some(found.start));
        if found != self.wanted.get_untracked() {
            self.wanted.set(found);
            self.active.set(0);
        }
    }

    pub fn close(self) {
        if let Some(Some(wanted)) = self.wanted.try_get_untracked() {
            self.dismissed.set_value(Some(wanted.start));
            self.wanted.set(None);
        }
    }

    /// Says whether the key was the list's.
    pub fn take_key(self, event: &KeyboardEvent) -> bool {
        let count = self.rows().len();
        match event.key().as_str() {
            _ if count == 0 || event.ctrl_key() || event.meta_key() => return false,
            "Enter" | "Tab" => self.accept(self.active.get(), event.shift_key()),
            "Escape" => self.close(),
            "ArrowLeft" | "ArrowRight" | "Home" | "End" => {
                self.close();
                return false;
            }
            _ => {
                return dom::arrow_step(event, Some(self.active.get()), count)
                    .map(|next| self.active.set(next))
                    .is_some();
            }
        }
        event.prevent_default();
        true
    }

    pub fn active_id(self) -> Option<String> {
        (!self.rows().is_empty()).then(|| format!("suggestion-{}", self.active.get()))
    }

    fn rows(self) -> Vec<Row> {
        let start = |completion: &Option<Completion>| {
            completion.as_ref().map(|completion| completion.start)
        };
        self.found
            .get()
            .filter(|(answered, _)| start(answered) == start(&self.wanted.read()))
            .unwrap_or_default()
            .1
    }

    fn accept(self, place: usize, in_sentence: bool) {
        let Some(Row { about, title, .. }) = self.rows().into_iter().nth(place) else { return };
        let name = if let About::Source { key, .. } = about { key } else { title };
        self.surface.edit(|text, selection| {
            Some(completion::at(text, selection.end)?.accept(text, &name, in_sentence))
        });
        self.close();
    }
}

#[component]
pub fn Suggestions(completer: Completer) -> impl IntoView {
    let rows = Memo::new(move |_| completer.rows());
    let option = move |(place, row): (usize, Row)| {
        let choose = move |event: web_sys::MouseEvent| {
            // The text area keeps the focus.
            event.prevent_default();
            completer.accept(place, event.shift_key());
        };
        view! {
            <li
                id=format!("suggestion-{place}")
                role="option"
                aria-selected=move || (completer.active.get() == place).to_string()
                on:mousedown=choose
            >
                <span class="lines">
                    <span class="truncate">{row.title}</span>
                    <span class="truncate muted small">{row.summary}</span>
                </span>
            </li>
        }
    };
    let is_source = move || {
        completer.wanted.read().as_ref().is_some_and(|wanted| wanted.wants == Wants::Source)
    };
    view! {
        <Show when=move || !rows.read().is_empty()>
            <div class="suggestions" style=untrack(|| place_at_cursor(completer.surface))>
                <ul class="options" role="listbox" aria-label="Suggestions">
                    {move || rows.get().into_iter().enumerate().map(option).collect_view()}
                </ul>
                <Show when=is_source>
                    <p class="muted small">
                        <kbd>"Enter"</kbd>
                        " brackets "
                        <kbd>"Shift+Enter"</kbd>
                        " narrative"
                    </p>
                </Show>
            </div>
        </Show>
    }
}

async fn search(wanted: Option<Completion>) -> Result<(Option<Completion>, Vec<Row>)> {
    let Some(Completion { wants, query, .. }) = &wanted else { return Ok((None, Vec::new())) };
    let view = View {
        sort: Sort::Changed,
        ..View::searching(
            if *wants == Wants::Source { Scope::Sources } else { Scope::Notes },
            query,
        )
    };
    let mut rows = call(ListRows { view, start: 0, count: 6 }).await?.rows;
    // The note being written matches whatever is typed into it.
    let address = window().location().search().unwrap_or_default();
    rows.retain(|row| row.about != About::Damaged && !address.contains(&row.id));
    rows.truncate(5);
    Ok((wanted, rows))
}

/// A text area does not say where its cursor is, so a hidden twin is filled up to the cursor.
fn place_at_cursor(surface: Surface) -> Option<String> {
    let area = surface.area()?;
    let twin: HtmlElement = document().create_element("div").ok()?.unchecked_into();
    twin.set_class_name("twin");
    twin.set_text_content(
        surface.inspect(|text, selection| format!("{}.", &text[..selection.end])).as_deref(),
    );
    twin.set_attribute("style", &format!("width: {}px", area.client_width())).ok()?;
    area.after_with_node_1(&twin).ok()?;
    let place = area.get_bounding_client_rect();
    let line_bottom = place.top() as i32 + twin.offset_height() - area.scroll_top();
    twin.remove();
    let (left, height) = (place.left() as i32 + 8, window().inner_height().ok()?.as_f64()? as i32);
    let vertical = if line_bottom < height / 2 {
        format!("top: {line_bottom}px")
    } else {
        format!("bottom: {}px", height - line_bottom + 24)
    };
    Some(format!("left: {left}px; {vertical}"))
}
