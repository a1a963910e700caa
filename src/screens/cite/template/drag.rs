//! Dragging chips with pointer events, which a mouse, a pen and a finger all send.

use leptos::ev;
use sidenote_model::template::Field as ChipField;
use web_sys::PointerEvent;

use super::editor::Editor;
use crate::prelude::*;

/// A press that moves less than this is a click.
const SLACK_PX: i32 = 5;

#[derive(Clone, Copy, PartialEq)]
pub struct Held {
    pub field: ChipField,
    /// Its place in the template. A chip from the palette has none.
    pub from: Option<usize>,
}

#[derive(Clone, Copy)]
pub struct Drag {
    editor: Editor,
    pressed: StoredValue<Option<(Held, i32, i32)>>,
    /// Whether the last press became a drag, so that its click is ignored.
    has_moved: StoredValue<bool>,
    pointer: RwSignal<(i32, i32)>,
    pub held: RwSignal<Option<Held>>,
    /// The place that the chip would take if it were dropped now.
    pub target: RwSignal<Option<usize>>,
}

impl Drag {
    pub fn new(editor: Editor) -> Self {
        let drag = Self {
            editor,
            pressed: StoredValue::default(),
            has_moved: StoredValue::default(),
            pointer: RwSignal::default(),
            held: RwSignal::default(),
            target: RwSignal::default(),
        };
        on_window(ev::pointermove, move |event| drag.follow(&event));
        on_window(ev::pointerup, move |_| drag.release());
        on_window(ev::pointercancel, move |_| drag.cancel());
        on_window(ev::keydown, move |event| {
            if event.key() == "Escape" {
                drag.cancel();
            }
        });
        drag
    }

    pub fn press(self, event: &PointerEvent, held: Held) {
        if event.is_primary() && event.button() == 0 {
            self.pressed.set_value(Some((held, event.client_x(), event.client_y())));
            self.has_moved.set_value(false);
        }
    }

    /// False for the click that the browser sends at the end of a drag.
    pub fn is_click(self, event: &web_sys::MouseEvent) -> bool {
        event.detail() == 0 || !self.has_moved.get_value()
    }

    /// The gap in which the marker stands: before the chip with this index, or after the last.
    pub fn marker(self) -> Option<usize> {
        let (from, target) = (self.held.get()?.from, self.target.get()?);
        Some(target + usize::from(from.is_some_and(|from| from < target)))
    }

    fn follow(self, event: &PointerEvent) {
        let Some((held, start_x, start_y)) =
            self.pressed.get_value().filter(|_| event.is_primary())
        else {
            return;
        };
        let (x, y) = (event.client_x(), event.client_y());
        if !self.has_moved.get_value() {
            if (x - start_x).abs().max((y - start_y).abs()) < SLACK_PX {
                return;
            }
            self.has_moved.set_value(true);
            self.held.set(Some(held));
        }
        self.pointer.set((x, y));
        self.target.set(self.place_at(x, y, held));
    }

    fn place_at(self, x: i32, y: i32, held: Held) -> Option<usize> {
        let under = document().element_from_point(x as f32, y as f32)?;
        under.closest(".chip-canvas").ok()??;
        let chip = under
            .closest("[data-place]")
            .ok()?
            .and_then(|chip| chip.get_attribute("data-place")?.parse().ok());
        Some(chip.unwrap_or(self.editor.count().saturating_sub(usize::from(held.from.is_some()))))
    }

    fn release(self) {
        let (held, target) = (self.held.get_untracked(), self.target.get_untracked());
        self.cancel();
        match (held, target) {
            (Some(Held { from: Some(from), .. }), Some(to)) => self.editor.shift(from, to),
            (Some(Held { field, .. }), Some(to)) => self.editor.insert(field, to),
            _ => {}
        }
    }

    fn cancel(self) {
        self.pressed.set_value(None);
        self.held.set(None);
        self.target.set(None);
    }
}

/// The copy of a chip that follows the pointer.
#[component]
pub fn Ghost(drag: Drag) -> impl IntoView {
    let place = move || {
        let (x, y) = drag.pointer.get();
        format!("{x}px {y}px")
    };
    move || {
        drag.held.get().map(|held| {
            view! {
                <span class="chip ghost" aria-hidden="true" style:translate=place>
                    {held.field.label()}
                </span>
            }
        })
    }
}
