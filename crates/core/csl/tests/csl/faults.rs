//! A broken style gets an error that names the fault.

use sidenote_csl::{Error, Style};
use sidenote_model::citation::{Cite, Cluster};

use crate::support::bundled;

fn style(macros: &str, layout: &str) -> String {
    format!(
        "<style class='in-text' version='1.0'><info><id/><title>T</title></info>{macros}\n\
         <citation><layout>{layout}</layout></citation></style>"
    )
}

fn check(xml: &str, expected: &str) {
    let message = Style::parse(xml).err().expect("the style was accepted").to_string();
    assert!(message.contains(expected), "{message}");
}

#[test]
fn the_message_names_the_fault() {
    check("", "not a CSL style");
    check("<html></html>", "not a CSL style");
    check(&style("", "<group>"), "line 2: expected `</group>`");
    check(&style("", "<text variable='titel'/>"), "line 2: there is no variable \"titel\"");
    check(&style("", "<txet/>"), "txet");
    check(&style("", "<text macro='gone'/>"), "macro \"gone\" that it does not define");
    check(
        &style("<macro name='m'><text macro='m'/></macro>", "<text macro='m'/>"),
        "\"m\" calls itself",
    );
}

#[test]
fn a_style_that_would_never_finish_is_refused() {
    let doubling = |level: usize| {
        let call = format!("<text macro='m{}'/>", level + 1);
        format!("<macro name='m{level}'>{call}{call}</macro>")
    };
    let macros =
        (0..60).map(doubling).collect::<String>() + "<macro name='m60'><text value='x'/></macro>";
    check(&style(&macros, "<text macro='m0'/>"), "expand too far");
    check(&style("", &("<group>".repeat(5000) + &"</group>".repeat(5000))), "too deeply nested");
}

#[test]
fn a_cite_of_no_item_is_an_error() {
    let document = bundled("ieee").document(&[], &[Cluster::of(vec![Cite::of(3)])]);
    assert_eq!(document.err(), Some(Error::MissingItem(3)));
}

#[test]
fn a_style_with_endless_sort_keys_is_refused() {
    let sort = format!("<sort>{}</sort><layout>", "<key variable='title'/>".repeat(200));
    check(&style("", "<text value='x'/>").replace("<layout>", &sort), "too deeply nested");
}
