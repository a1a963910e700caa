//! Items, cites, templates and styles in every script.

use serde_json::json;
use sidenote_csl::{Output, Processor, Style, escape_html, sentence_case, template};
use sidenote_model::Name;
use sidenote_model::citation::{Cite, Cluster, Span};
use sidenote_model::template::{Chip, Field, Template};
use sidenote_styles::block_on;
use sidenote_test_text::{Syntax, check, check_few, item, keeps_letters, letters, text, word};

use crate::support::{Pack, bundled, entry};

#[rustfmt::skip]
const FIELDS: Syntax = &[
    "<i>", "</i>", "<", "\"", "'", "“", "”", "« ", ", ", ".", "-", "–", "&", "?", ":", "van ", "p. ", "12", "iv", "June ",
    "\nissued: ", "\neditor: ", "||",
];

#[test]
fn every_form_of_an_entry_has_the_same_letters() {
    let processors = ["apa", "chicago-notes-bibliography", "ieee"].map(bundled);
    check_few((item(FIELDS), text(FIELDS), text(FIELDS)), |(mut item, date, typed)| {
        item.set("issued", Some(json!({ "raw": date })));
        let (locator, label, prefix) = (typed.clone(), typed.clone(), typed.clone());
        let cite = Cite { locator, label, prefix, suffix: typed, ..Cite::of(0) };
        let clusters = [Cluster::of(vec![cite, Cite::of(1)])];
        for processor in &processors {
            let document = processor.document(&[item.clone(), item.clone()], &clusters).unwrap();
            let (label, rest) = document.bibliography.entries[0].output.split_label();
            let entry = label.unwrap_or_default().joined(" ", &rest);
            for output in [entry, document.citations[0].inline()] {
                assert!(keeps_letters(&output.text(), &output.markdown()));
                assert_eq!(Output::from_spans(&output.spans()).text(), output.text());
                let html = output.inline_html();
                assert_eq!(html.matches('<').count(), 2 * html.matches("</").count());
            }
            assert!(!processor.missing_fields(&item).contains(&"issued"));
        }
    });
}

#[test]
fn a_title_and_a_family_name_are_printed_as_written() {
    let apa = bundled("apa");
    check((word(), word(), word()), |(title, family, given)| {
        let mut item = sidenote_model::Item::new("book");
        item.set_text("title", &title);
        item.set_names("author", &[Name::person(&family, &given)]);
        let printed = entry(&apa, item).text();
        assert!(printed.starts_with(&family) && printed.contains(&title), "{printed}");
    });
}

#[test]
fn sentence_case_changes_only_case() {
    check(text(&[" Eel", " GATE", " Of ", "-", ": ", "<i>", "</i>"]), |title| {
        let caseless = |text: &str| text.to_lowercase().to_uppercase();
        assert!(sentence_case(&title).is_none_or(|changed| caseless(&changed) == caseless(&title)));
    });
}

#[test]
fn escaping_loses_no_letter() {
    check(text(FIELDS), |text| {
        let html = escape_html(&text);
        assert!(keeps_letters(&text, &html) && !html.contains('<'));
        let span = Span { text: text.clone(), italic: true, ..Span::default() };
        assert_eq!(letters(&Output::from_spans(&[span]).markdown()), letters(&text));
    });
}

#[test]
fn a_template_of_any_text_compiles_and_prints_it() {
    check((text(&["<", "&", "\"", ".", "\n"]), word()), |(typed, word)| {
        let (prefix, separator) = (typed.clone(), typed.clone());
        let chip = Chip { text: word.clone(), prefix, separator, ..Chip::new(Field::Text) };
        let chips = vec![chip, Chip::new(Field::Title)];
        let template = Template { name: typed.clone(), chips, ending: typed.clone() };
        let style = Style::parse(&template::to_csl(&template, &typed, "2026-03-30")).unwrap();
        let processor = Processor::new(style, &typed, &[]).unwrap();
        assert!(entry(&processor, Default::default()).text().contains(&word));
    });
}

#[test]
fn text_that_is_no_style_is_refused() {
    const XML: Syntax = &["<style>", "</style>", "<text variable=\"", "\"/>", "<", ">", "&", "\n"];
    check(text(XML), |xml| {
        assert!(block_on(Processor::from_xml(&Pack, &xml, Some(&xml))).is_err());
        assert!(block_on(Processor::bundled(&Pack, &xml, None)).is_err());
    });
}
