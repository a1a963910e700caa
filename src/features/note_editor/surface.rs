//! One text area and the part of the note that it edits.

use std::ops::Range;

use leptos::html;
use sidenote_editing::{Splice, byte_offset, utf16_offset};
use web_sys::HtmlTextAreaElement;

use crate::prelude::*;

#[derive(Clone, Copy)]
pub struct Surface {
    pub node: NodeRef<html::Textarea>,
    draft: Draft<Note>,
    read: fn(&Note) -> &str,
    write: fn(&mut Note) -> &mut String,
    /// What the text area holds, so that a long text is not read back from the DOM to compare it.
    shown: StoredValue<String>,
}

impl Surface {
    pub fn new(
        draft: Draft<Note>,
        read: fn(&Note) -> &str,
        write: fn(&mut Note) -> &mut String,
    ) -> Self {
        let surface =
            Self { node: NodeRef::new(), draft, read, write, shown: StoredValue::default() };
        let mut last = None;
        Effect::new(move |_| {
            let area = surface.node.get()?;
            if last.replace(area.clone()).as_ref() != Some(&area) {
                surface.shown.set_value(area.value());
            }
            draft.with(|note| surface.show(&area, read(note)));
            Some(())
        });
        surface
    }

    /// The text, for the first paint.
    pub fn text(self) -> String {
        self.draft.value().with_untracked(|note| (self.read)(note).into())
    }

    /// With the cursor after whatever was typed while the panel loaded.
    pub fn focus_when_shown(self) {
        // `NodeRef::on_load` panics if its element is built a second time, as this one can be.
        Effect::new(move |has_focused: Option<bool>| {
            if has_focused == Some(true) {
                return true;
            }
            let Some(area) = self.node.get() else { return false };
            _ = area.focus();
            _ = area.set_selection_range(u32::MAX >> 1, u32::MAX >> 1);
            true
        });
    }

    pub fn take_input(self) {
        let Some(text) = self.area().map(|area| area.value()) else { return };
        self.shown.write_value().clone_from(&text);
        self.draft.edit(|note| *(self.write)(note) = text);
    }

    /// Reads the text and its selection.
    pub fn inspect<T>(self, read: impl FnOnce(&str, Range<usize>) -> T) -> Option<T> {
        let area = self.area()?;
        let (start, end) = (area.selection_start().ok()??, area.selection_end().ok()??);
        let text = self.shown.read_value();
        let from = byte_offset(&text, start);
        Some(read(&text, from..from + byte_offset(&text[from..], end - start)))
    }

    /// Makes the edit as if it had been typed, so that Undo takes it back. Says whether there was one.
    pub fn edit(self, edit: impl FnOnce(&str, Range<usize>) -> Option<Splice>) -> bool {
        let with_offsets = |text: &str, selection| {
            let splice = edit(text, selection)?;
            Some(([splice.range.start, splice.range.end].map(|at| utf16_offset(text, at)), splice))
        };
        let Some((area, ([start, end], Splice { text, select, .. }))) =
            self.area().zip(self.inspect(with_offsets).flatten())
        else {
            return false;
        };
        _ = area.focus();
        _ = area.set_selection_range(start, end);
        // A hidden text area takes no commands.
        if dom::focused().is_none_or(|focused| focused != *area) || !dom::type_text(&text) {
            _ = area.set_range_text_with_start_and_end(&text, start, end);
            self.take_input();
        }
        _ = area.set_selection_range(
            start + utf16_offset(&text, select.start),
            start + utf16_offset(&text, select.end),
        );
        true
    }

    pub fn insert(self, text: &str) {
        self.edit(|_, selection| Some(Splice::new(selection, text)));
    }

    pub fn insert_block(self, block: &str) {
        self.edit(|text, selection| Some(Splice::block(text, selection, block)));
    }

    pub fn area(self) -> Option<HtmlTextAreaElement> {
        self.node.try_get_untracked().flatten()
    }

    /// Takes in a change from elsewhere, leaving the cursor on its words.
    fn show(self, area: &HtmlTextAreaElement, text: &str) {
        let mut shown = self.shown.write_value();
        if *shown != text {
            let Splice { range, text: new, .. } = Splice::between(&shown, text);
            _ = area.set_range_text_with_start_and_end(
                &new,
                utf16_offset(&shown, range.start),
                utf16_offset(&shown, range.end),
            );
            *shown = area.value();
        }
    }
}
