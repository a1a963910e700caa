//! Every edit, on text of every script and at any offset.

use sidenote_editing::{
    Format, Splice, byte_offset, completion, continue_list, cornell, count, format, indent,
    quotation, utf16_offset,
};
use sidenote_test_text::{Syntax, check, keeps_letters, letters, long_text, offset, text, word};

#[rustfmt::skip]
const MARKDOWN: Syntax =
    &["\n", "\n\n", "- ", "\n- ", "> ", "# ", "*", "**", "`", "```", "@", "[", "[[", "]]", "](", ")", "    "];

/// Panics unless the range and the selection are both between characters.
fn applied(text: &str, splice: &Splice) -> String {
    assert!(splice.text.get(splice.select.clone()).is_some(), "{splice:?}");
    let mut edited = text.to_owned();
    edited.replace_range(splice.range.clone(), &splice.text);
    edited
}

#[test]
fn no_format_or_key_loses_a_letter() {
    use Format::*;
    check((text(MARKDOWN), offset(), offset()), |(text, start, end)| {
        let formats = [Bold, Italic, Heading, Bullets, Numbers, Task, Quote, Link, Code];
        let keys = [
            continue_list(&text, start),
            indent(&text, start..end, false),
            indent(&text, start..end, true),
            Some(Splice::block(&text, start..start, "block")),
        ];
        let formats = formats.map(|style| format(&text, start..end, style));
        for splice in formats.into_iter().chain(keys.into_iter().flatten()) {
            assert!(keeps_letters(&text, &applied(&text, &splice)), "{splice:?}");
        }
    });
}

#[test]
fn a_completion_replaces_what_was_typed() {
    check((long_text(MARKDOWN, 40), offset(), word()), |(text, back, name)| {
        if let Some(found) = completion::at(&text, text.len().saturating_sub(back)) {
            assert!(text[found.start..].starts_with(['@', '[']));
            assert!(applied(&text, &found.accept(&text, &name, false)).contains(&name));
        }
    });
}

#[test]
fn a_completion_is_safe_to_accept_after_the_text_has_changed() {
    check((word(), text(MARKDOWN)), |(name, changed)| {
        let typed = format!("鰻 [[{name}");
        let found = completion::at(&typed, usize::MAX).unwrap();
        assert!(applied(&changed, &found.accept(&changed, &name, false)).contains(&name));
    });
}

#[test]
fn the_smallest_edit_gives_the_new_text() {
    check((text(MARKDOWN), text(MARKDOWN), text(MARKDOWN)), |(shared, old, new)| {
        let [old, new] = [old, new].map(|middle| format!("{shared}{middle}{shared}"));
        assert_eq!(applied(&old, &Splice::between(&old, &new)), new);
    });
}

#[test]
fn offsets_convert_to_the_start_of_their_character() {
    check((text(MARKDOWN), offset()), |(text, at)| {
        assert_eq!(byte_offset(&text, utf16_offset(&text, at)), text.floor_char_boundary(at));
        assert!(text.is_char_boundary(byte_offset(&text, at as u32)));
    });
}

#[test]
fn the_words_of_two_paragraphs_add_up() {
    check((text(MARKDOWN), text(MARKDOWN)), |(first, second)| {
        // An open fence or an indent would make code of the second, whose links then count.
        let (first, second) = (first.replace('`', ""), second.trim_start());
        let both = count::counts(&format!("{first}\n\n{second}"));
        assert_eq!(both.words, count::words(&first) + count::words(second));
        assert!(both.words <= both.characters);
    });
}

#[test]
fn cards_and_quotations_keep_every_letter() {
    check((word(), text(MARKDOWN), text(MARKDOWN)), |(cue, cues, notes)| {
        let cards = cornell::cards(&format!("{cue}\n{cues}"), &notes);
        let answers: String = cards.into_iter().map(|(_, answer)| answer).collect();
        assert_eq!(letters(&answers), letters(&notes));
        assert_eq!(quotation::escape(&notes).replace('\\', ""), notes.replace('\\', ""));
        let quoted = quotation::markdown(&notes, Some(&cue), Some(&cues));
        assert!(keeps_letters(&notes, &quoted) && quoted.lines().all(|line| line.starts_with('>')));
    });
}
