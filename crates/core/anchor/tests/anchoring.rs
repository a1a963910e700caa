//! Each case marks the passage with «», before and after the page changes.

mod unicode;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use sidenote_anchor::Text;
use sidenote_model::note::Highlight;

fn unmark(marked: &str) -> (Text, Option<std::ops::Range<usize>>) {
    let at = |mark| marked.find(mark).map(|at| marked[..at].encode_utf16().count());
    let range = at('«').zip(at('»')).map(|(start, end)| start..end - 1);
    (Text::new(&marked.replace(['«', '»'], "")), range)
}

/// Text in which nothing recurs.
fn lines(numbers: std::ops::Range<u64>) -> String {
    numbers.map(|number| format!("{:x}.", number.wrapping_mul(0x9e37_79b9_7f4a_7c15))).collect()
}

#[track_caller]
fn check(before: &str, after: &str) {
    let ((before, chosen), (after, expected)) = (unmark(before), unmark(after));
    assert_eq!(after.find(&before.describe(chosen.unwrap()).unwrap()), expected);
}

#[test]
fn a_passage_outlasts_new_text_and_new_spacing() {
    check("Wade at «low tide» only.", "A new opening.\nWade  at\n«low\n  tide» only.");
    check("It is «“safe” - they say».", "Update. It is «\"Safe\" — they say».");
    check("鰻は「«満潮を待つ»」という。", "追記。鰻は「«満潮を待つ»」という。");
}

#[test]
fn a_fixed_typo_is_still_the_passage() {
    check("We saw «eels wiat for slak water» there.", "We saw «eels wait for slack water» there.");
    check("Gates close on «teh» flood each day.", "Gates close on «the» flood each day.");
}

#[test]
fn similar_words_do_not_stand_in_for_removed_ones() {
    check(
        "Posts open this week: «Senior welder»\nGive to the senior welfare fund today.",
        "Posts open this week:\nGive to the senior welfare fund today.",
    );
    check("Notices\n«Senior welder»\nsenior welfare fund", "Notices\nsenior welfare fund");
    check("Modern «art» is shown upstairs.", "The party is downstairs.");
}

#[test]
fn of_three_equal_sentences_the_chosen_one_is_found() {
    check(
        "🐟🐟 Eels wait. Eels wait. «Eels wait.» The end.",
        "News 🌊 first. 🐟🐟 Eels wait. Eels wait. «Eels wait.» The end.",
    );
    check("🐟 Eels wait. «Eels wait.» Eels wait.", "Hello. 🐟 Eels wait. «Eels wait.» Eels wait.");
}

#[test]
fn a_twin_does_not_stand_in_for_a_removed_passage() {
    check(
        "Summary: the flap tripled the passage of eels. Later on, we show that «the flap tripled the passage of eels» in spring.",
        "Summary: the flap tripled the passage of eels. Later on, we show nothing.",
    );
}

#[test]
fn a_passage_with_new_neighbours_is_told_from_its_look_alike() {
    check(
        "Home\nThe flap tripled the passage of eels.\nShare this\nFirst came the survey of the north gate.\nHome\n«The flap tripled the passage of eels.»\nThen came the winter floods, and the gates stayed shut.",
        "Home\nThe flap tripled the passage of eels.\nShare this\nFirst came the survey of the north gate.\nHome\nThen came the winter floods, and the gates stayed shut.\n«The flap tripled the passage of eels.»\nFin",
    );
}

#[test]
fn a_block_that_a_page_has_twice_keeps_to_its_own_copy() {
    let block = |words: &str| format!("{}{words}{}", lines(1..20), lines(20..40));
    let page = |words: &str| format!("{}\n{}", block("eels wait for slack water"), block(words));
    let before = page("«eels wait for slack water»");
    check(&before, &format!("{}{before}", lines(100..200)));
    check(&before, &page("«eels wiat for slack water»"));
    check(&before, &page(""));
}

#[test]
fn a_long_passage_is_found_by_its_ends_unless_its_middle_is_gone() {
    let before = format!("Start «{}» end", lines(1..200));
    check(&before, &format!("New start «{} an aside {}» end", lines(1..90), lines(91..200)));
    check(&before, &format!("Start {}{} end", lines(1..20), lines(180..200)));
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(6), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn an_unchanged_page_gives_the_passage_back(page in "[ab \n🐟é]{0,60}", start in 0..70usize, length in 0..30usize) {
        let text = Text::new(&page);
        if let Some(highlight) = text.describe(start..start + length) {
            prop_assert_eq!(text.find(&highlight).map(|found| found.start), Some(highlight.start as usize));
        }
    }

    #[test]
    fn whatever_is_found_lies_within_the_page(page in "[ab 🐟]{0,80}", exact in "[ab 🐟]{0,20}", prefix in "[ab ]{0,20}", suffix in "[ab ]{0,20}", start: u32) {
        let found = Text::new(&page).find(&Highlight { exact, prefix, suffix, start, ..Highlight::default() });
        prop_assert!(found.is_none_or(|found| found.start < found.end && found.end <= page.encode_utf16().count()));
    }
}
