//! Fields that once took too much time or stack.

use serde_json::json;
use sidenote_test_text::assert_linear;

use crate::support::{article, bundled, entry};

#[test]
fn deep_or_unclosed_markup_takes_linear_time() {
    let apa = bundled("apa");
    let print = |title: &str| entry(&apa, article(title, 2020, json!({}))).text();
    assert_linear(4000, |size| "“".repeat(size), print);
    assert_linear(4000, |size| "<i>a".repeat(size) + &"</i>".repeat(size), print);
    assert_linear(100_000, |size| ">\" ".repeat(size), print);
}

#[test]
fn variables_repeated_in_the_note_take_linear_time() {
    let apa = bundled("apa");
    let note = |size| "issue: 1\n".repeat(size) + &"volume: 2\n".repeat(size);
    assert_linear(8000, note, |note| entry(&apa, article("Eels", 2020, json!({ "note": note }))));
}
