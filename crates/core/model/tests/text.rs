//! The model's text functions, on text of every script.

use serde_json::json;
use sidenote_model::backup::{self, Backup};
use sidenote_model::date::month_number;
use sidenote_model::identifier::{self, Identifier};
use sidenote_model::item::without_markup;
use sidenote_model::name::{is_initials, is_organisation, is_particle, is_suffix};
use sidenote_model::template::Template;
use sidenote_model::{Date, Item, Name, Note, Record, Source, escape, markup};
use sidenote_test_text::{
    Syntax, assert_linear, check, item, keeps_letters, letters, long_text, text, word,
};

const DATES: Syntax = &[
    "2024", "20240602", "06", "31", "2", "-", "/", ".", ". ", ":", "June", "мая", "年", "月", "th",
];
const NAMES: Syntax =
    &[",", "，", ";", ".", "-", " van ", "de ", " Jr.", " III", " GW", "É.", " Press", "大学", " "];
#[rustfmt::skip]
const IDENTIFIERS: Syntax = &[
    "10.5555/", "10.1101/", "https://doi.org/", "arXiv:", "2101.00001", "hep-th/", "v2", "PMID ", "ISBN ",
    "978-0-306-40615-7", "pubmed.ncbi.nlm.nih.gov/", "www.", "%", "%C3", "(", ")", ">", ".", ",", "\n", ".pdf",
];
const MARKUP: Syntax =
    &["<i>", "</i>", "<em>", "<p>", "<jats:", "<", ">", "/", "&", "&amp;", "\"", "\n", "\t", "%"];
const JSON: Syntax = &["{", "}", "[", "]", "\"", ":", ",", "\\", "\\ud83d", "sidenote-backup"];

#[test]
fn a_date_that_is_found_is_valid_and_survives_both_written_forms() {
    check(text(DATES), |text| {
        let found = [
            Date::parse(&text),
            Date::parse_in_order(&text, Some(true)),
            Date::parse_in_order(&text, Some(false)),
            Date::from_iso(&text),
            Date::from_csl(&json!({ "raw": text })),
        ];
        for date in found.into_iter().flatten() {
            assert_eq!(Date::from_iso(&date.to_string()), Some(date));
            assert_eq!(Date::from_csl(&date.to_csl()), Some(date));
        }
        assert!(month_number(&text).is_none_or(|month| (1..=12).contains(&month)));
    });
}

#[test]
fn a_date_is_found_between_words_of_any_script() {
    check((word(), word()), |(before, after)| {
        let date = Date::parse(&format!("{before} 2 June 2024 {after}"));
        assert_eq!(date, Date::from_iso("2024-06-02"));
    });
}

#[test]
fn splitting_a_name_loses_no_letter() {
    let sorted = |text: &str| {
        let mut letters: Vec<_> = letters(text).chars().collect();
        letters.sort_unstable();
        letters
    };
    check((text(NAMES), text(NAMES)), |(text, given)| {
        let person = Some(Name::parse_person(&text));
        for name in [Name::parse(&text), Name::parse_medline(&text), person] {
            let name = name.unwrap_or_default();
            assert_eq!(sorted(&name.full()), sorted(&text), "{name:?}");
            assert_eq!(sorted(&name.inverted()), sorted(&text));
            assert!(keeps_letters(&name.short(), &name.full()));
            assert_eq!(Name::from_csl(&name.to_csl()).unwrap_or_default(), name);
        }
        assert_eq!(sorted(&Name::from_parts(&text, &given).full()), sorted(&(text + &given)));
    });
}

#[test]
fn an_inverted_name_reads_back() {
    check((word(), word()), |(family, given)| {
        let name = Name::person(&family, &given);
        assert_eq!(Name::parse_person(&name.inverted()), name);
        assert!(is_organisation(&format!("{family} {given} University")));
        assert!(!is_particle(&family) && !is_suffix(&family) && !is_initials(&(given + "x")));
    });
}

#[test]
fn identifiers_are_cut_from_the_text_and_listed_once() {
    check(text(IDENTIFIERS), |text| {
        for id in [identifier::doi(&text), identifier::arxiv(&text)].into_iter().flatten() {
            assert!(text.contains(&id));
        }
        if let Some(doi) = identifier::doi_in_url(&text) {
            assert_eq!(identifier::doi(&doi), Some(doi));
        }
        assert!(identifier::isbn(&text).is_none_or(|isbn| [10, 13].contains(&isbn.len())));
        assert!(text.starts_with(identifier::without_version(&text)));
        assert!(Identifier::parse(&text).is_none_or(|id| !id.to_string().is_empty()));
        let (found, unread) = Identifier::parse_all(&text);
        assert_eq!(Identifier::parse_all(&format!("{text}\n{text}")).0, found);
        assert!(unread.iter().all(|line| text.contains(line)));
    });
}

#[test]
fn a_long_doi_is_cut_between_characters() {
    check(long_text(&["x"], 300), |suffix| {
        let text = format!("10.5555/x{suffix}");
        assert!(text.starts_with(&identifier::doi(&text).unwrap()));
    });
}

#[test]
fn escaping_can_be_undone() {
    check(text(MARKUP), |text| {
        let encoded = escape::encode(&text);
        assert!(encoded.bytes().all(|byte| byte.is_ascii_graphic()));
        assert_eq!(identifier::percent_decoded(&encoded), text);

        let is_illegal =
            |c| c < ' ' && c != '\n' && c != '\t' || c == '\u{fffe}' || c == '\u{ffff}';
        let html = escape::html(&text);
        assert!(!html.contains(['<', '>', '"']));
        assert_eq!(escape::from_html(&html), text.replace(is_illegal, ""));
    });
}

#[test]
fn collapsing_changes_only_space() {
    check(text(MARKUP), |text| {
        assert_eq!(markup::collapse(&text), text.split_whitespace().collect::<Vec<_>>().join(" "));
    });
}

#[test]
fn removing_markup_keeps_what_follows_it() {
    check((long_text(MARKUP, 400), word()), |(text, last)| {
        let html = format!("{text}<em>{last}</em>");
        assert!(markup::from_html(&html).ends_with(&format!("<i>{last}</i>")));
        assert!(without_markup(&format!("{text}<i>{last}</i>")).ends_with(&last));
    });
}

#[test]
fn an_item_gives_back_what_was_set() {
    check((item(MARKUP), text(DATES), word()), |(mut item, text, subtitle)| {
        item.set_text(&text, &text);
        assert_eq!(item.text(&text).unwrap_or_default(), text.trim());
        assert_eq!(item.date(&text), Date::from_csl(&text.trim().into()));
        assert_eq!(Item::new(&subtitle).csl_type(), subtitle);
        assert_eq!(item.creators(), item.names("author"));

        item.set_text("subtitle", &subtitle);
        item.join_subtitle();
        assert!(Source { item, ..Source::default() }.display_title().ends_with(&subtitle));
    });
}

#[test]
fn titles_and_excerpts_are_short_and_never_blank() {
    const MARKDOWN: Syntax = &["# ", "- [ ] ", "> ", "*", "`", "[[", "]]", "\n"];
    check((long_text(MARKDOWN, 200), text(MARKDOWN)), |(body, name)| {
        let note = Note { body, ..Note::default() };
        assert!((1..=80).contains(&note.display_title().chars().count()));
        assert!(note.excerpt().chars().count() <= 200);
        assert!(!Template { name, ..Template::default() }.display_name().trim().is_empty());
    });
}

#[test]
fn a_list_is_not_the_data_of_a_record() {
    assert!(Record { data: json!([]), ..Record::default() }.typed::<Note>().is_err());
}

#[test]
fn backups_carry_any_text() {
    check(text(JSON), |text| {
        let data = json!({ "body": text });
        assert!(Backup::parse(&text).is_err() && backup::read_record(&text).is_err());

        let record = Record { kind: "note".into(), id: text, data, ..Record::default() };
        assert_eq!(backup::read_record(&json!(record).to_string()).unwrap(), record);
        let backup = Backup::new(0, vec![record]);
        assert_eq!(Backup::parse(&json!(backup).to_string()), Ok(backup));
    });
}

#[test]
fn a_run_of_closing_brackets_is_trimmed_in_linear_time() {
    assert_linear(8000, |size| format!("10.5555/a(1){}", ").".repeat(size)), Identifier::parse);
    assert_eq!(identifier::doi("10.5555/a(1)).]>").as_deref(), Some("10.5555/a(1)"));
}

#[test]
fn a_sign_is_no_hexadecimal_digit() {
    assert_eq!(identifier::percent_decoded("5%+a"), "5%+a");
}

#[test]
fn a_suffix_inside_a_name_is_kept() {
    assert_eq!(Name::parse_person("Sammy Jr. Davis").inverted(), "Davis, Sammy, Jr.");
    assert_eq!(Name::parse_medline("Hambrick Jr GW").unwrap().inverted(), "Hambrick, G. W., Jr");
}
