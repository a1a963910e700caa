//! In these cases `‹` and `›` stand around the selection, and `¦` is the cursor.

mod unicode;

use std::ops::Range;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use sidenote_editing::{
    Format, Splice, byte_offset, completion, continue_list, cornell, count, format, indent,
    quotation,
};

const FORMATS: [Format; 9] = [
    Format::Bold,
    Format::Italic,
    Format::Heading,
    Format::Bullets,
    Format::Numbers,
    Format::Task,
    Format::Quote,
    Format::Link,
    Format::Code,
];

fn applied(text: &str, Splice { range, text: new, select }: Splice) -> String {
    let marked =
        format!("{}‹{}›{}", &new[..select.start], &new[select.clone()], &new[select.end..]);
    format!("{}{}{}", &text[..range.start], marked.replace("‹›", "¦"), &text[range.end..])
}

#[track_caller]
fn check(before: &str, edit: impl Fn(&str, Range<usize>) -> Option<Splice>, after: &str) {
    let marked = before.replace('¦', "‹›");
    let selection = marked.find('‹').unwrap()..marked.find('›').unwrap() - '‹'.len_utf8();
    let text = marked.replace(['‹', '›'], "");
    assert_eq!(
        edit(&text, selection).map_or(before.into(), |splice| applied(&text, splice)),
        after
    );
}

#[test]
fn formats_toggle() {
    for (before, chosen, after) in [
        ("a ‹eel ›b", Format::Bold, "a **‹eel›** b"),
        ("a **‹eel›** b", Format::Bold, "a ‹eel› b"),
        ("‹**eel**›", Format::Italic, "***‹eel›***"),
        ("**eel¦**", Format::Bold, "**eel**¦"),
        ("¦", Format::Italic, "*¦*"),
        ("## Ti¦des", Format::Heading, "### Tides¦"),
        ("### Tides¦", Format::Heading, "Tides¦"),
        ("‹- a\n\n- b›", Format::Numbers, "‹1. a\n\n2. b›"),
        ("- [x] a¦", Format::Task, "a¦"),
        ("‹a\nb\n›c", Format::Quote, "‹> a\n> b›\nc"),
        ("‹eels›", Format::Link, "[eels](¦)"),
        ("‹a\nb›", Format::Code, "‹```\na\nb\n```›"),
    ] {
        check(before, |text, selection| Some(format(text, selection, chosen)), after);
    }
}

#[test]
fn enter_continues_a_list_and_ends_it_on_an_empty_item() {
    for (before, after) in [
        ("- a¦", "- a\n- ¦"),
        ("  9) a¦b", "  9) a\n  10) ¦b"),
        ("> - [x] a¦", "> - [x] a\n> - [ ] ¦"),
        ("- a\n- ¦", "- a\n\n¦"),
        ("¦- a", "¦- a"),
        ("```\n- a¦", "```\n- a¦"),
        ("~~~\n- a¦\n~~~", "~~~\n- a¦\n~~~"),
        ("```\n```\n- a¦", "```\n```\n- a\n- ¦"),
    ] {
        check(before, |text, selection| continue_list(text, selection.start), after);
    }
}

#[test]
fn tab_nests_an_item_one_step_and_no_further() {
    check("- a\n- b¦", |text, selection| indent(text, selection, false), "- a\n    - b¦");
    check("- a\n    - b¦", |text, selection| indent(text, selection, false), "- a\n    - b¦");
    check("- a\n    - b¦", |text, selection| indent(text, selection, true), "- a\n- b¦");
}

#[test]
fn completion_brackets_a_citation_only_where_there_is_no_bracket() {
    for (before, after) in [
        ("see @oko 20¦", "see [@key]¦"),
        ("[@a; @oko¦]", "[@a; @key¦]"),
        ("[[Ti¦]]", "[[key]]¦"),
        ("me@fen¦", "me@fen¦"),
        ("[@a, p¦", "[@a, p¦"),
    ] {
        check(
            before,
            |text, selection| {
                Some(completion::at(text, selection.start)?.accept(text, "key", false))
            },
            after,
        );
    }
}

#[test]
fn words_are_counted_in_any_script_and_without_markdown() {
    assert_eq!(
        count::words("# It's *well-known*\n1. [two words](<https://x.example/a b>) - 3.5"),
        5
    );
    assert_eq!(count::words("[![an eel](e.png)](/a_(b) \"The title\") [](/c)"), 2);
    assert_eq!(count::words("東京湾のウナギ、eel。 한국어 단어"), 10);
    assert_eq!(count::counts("東京 e\u{301}\n").characters, 4);
}

#[test]
fn a_quotation_stays_text() {
    let quoted = quotation::markdown(
        "1. Costs $5 *net*\n\n@home <b>",
        Some("k"),
        Some("https://x.example/a_(b)"),
    );
    assert_eq!(
        quoted,
        "> 1\\. Costs \\$5 \\*net\\*\n>\n> \\@home \\<b> [@k] [↗](https://x.example/a_%28b%29)"
    );
}

#[test]
fn the_last_cue_takes_the_remaining_notes() {
    assert_eq!(
        cornell::cards("- When?\n- Why?", "Slack\n\nEnergy\n\nSafety"),
        [("When?".into(), "Slack".into()), ("Why?".into(), "Energy\n\nSafety".into())]
    );
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

    #[test]
    fn every_edit_falls_on_character_boundaries(text in "[-*`>#@1. \n\\[\\]aé東🐟]{0,30}", other in "[aéè東]{0,6}", a in 0..40u32, b in 0..40u32) {
        let selection = byte_offset(&text, a.min(b))..byte_offset(&text, a.max(b));
        let others = [
            continue_list(&text, selection.end),
            indent(&text, selection.clone(), a < b),
            completion::at(&text, selection.end).map(|found| found.accept(&text, "k", false)),
        ];
        for splice in FORMATS.map(|chosen| format(&text, selection.clone(), chosen)).into_iter().chain(others.into_iter().flatten()) {
            prop_assert!(applied(&text, splice).contains(['¦', '‹']));
        }
        prop_assert_eq!(applied(&text, Splice::between(&text, &other)).replace('¦', ""), other);
    }
}
