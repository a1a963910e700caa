use std::ops::Range;

/// One edit, which is one step of Undo.
#[derive(Clone, Debug, PartialEq)]
pub struct Splice {
    pub range: Range<usize>,
    pub text: String,
    /// What is selected afterwards, within `text`.
    pub select: Range<usize>,
}

impl Splice {
    /// With the cursor after the new text.
    pub fn new(range: Range<usize>, text: impl Into<String>) -> Self {
        let text = text.into();
        Self { range, select: text.len()..text.len(), text }
    }

    /// Puts `block` in place of `range`, as a paragraph of its own.
    pub fn block(text: &str, range: Range<usize>, block: &str) -> Self {
        let range = within(text, range);
        let (before, after) = (&text[..range.start], &text[range.end..]);
        let gap = |breaks: usize| "\n".repeat(2usize.saturating_sub(breaks));
        let lead = if before.is_empty() {
            String::new()
        } else {
            gap(before.len() - before.trim_end_matches('\n').len())
        };
        let trail = gap(after.len() - after.trim_start_matches('\n').len());
        Self::new(range, format!("{lead}{block}{trail}"))
    }

    /// The smallest edit that turns `old` into `new`.
    pub fn between(old: &str, new: &str) -> Self {
        let start = old
            .floor_char_boundary(old.bytes().zip(new.bytes()).take_while(|(a, b)| a == b).count());
        let shared = old[start..]
            .bytes()
            .rev()
            .zip(new[start..].bytes().rev())
            .take_while(|(a, b)| a == b)
            .count();
        let end = old.ceil_char_boundary(old.len() - shared);
        Self::new(start..end, &new[start..new.len() - (old.len() - end)])
    }
}

/// From the offsets that the DOM uses.
pub fn byte_offset(text: &str, utf16: u32) -> usize {
    let mut passed = 0;
    let found = text.char_indices().find(|(_, c)| {
        passed += c.len_utf16();
        passed > utf16 as usize
    });
    found.map_or(text.len(), |(index, _)| index)
}

pub fn utf16_offset(text: &str, byte: usize) -> u32 {
    text[..text.floor_char_boundary(byte)].encode_utf16().count() as u32
}

/// The nearest range that can cut `text`, for offsets that may be stale or inside a character.
pub(crate) fn within(text: &str, range: Range<usize>) -> Range<usize> {
    let [a, b] = [range.start, range.end].map(|at| text.floor_char_boundary(at));
    a.min(b)..a.max(b)
}

/// The whole lines that `range` touches, without the last line break.
pub(crate) fn lines_around(text: &str, range: Range<usize>) -> Range<usize> {
    let end = range.end - usize::from(text[range.clone()].ends_with('\n'));
    text[..range.start].rfind('\n').map_or(0, |at| at + 1)
        ..text[end..].find('\n').map_or(text.len(), |at| end + at)
}
