use serde_json::{Value, json};
use sidenote_csl::{Processor, template};
use sidenote_model::template::{Chip, DateForm, Field, MOST_CHIPS, NameForm, Template};
use sidenote_styles::block_on;

use crate::support::{Pack, article, entry};

fn check(chips: Vec<Chip>, fields: Value, expected: &str) {
    let template = Template { name: "<Mine> & yours".into(), chips, ending: ".".into() };
    let xml = template::to_csl(&template, "id", "2024-06-02");
    let processor = block_on(Processor::from_xml(&Pack, &xml, None)).unwrap();
    assert_eq!(entry(&processor, article("Eels", 2020, fields)).markdown(), expected);
}

#[test]
fn an_empty_field_takes_its_punctuation_with_it() {
    let chips = || {
        [Field::Title, Field::Container, Field::Volume, Field::Pages, Field::Doi]
            .map(Chip::new)
            .into()
    };
    check(chips(), json!({ "volume": 8, "page": "1-9" }), "Eels. *Fen Letters*, vol. 8, 1–9.");
    check(
        chips(),
        json!({ "DOI": "10.5555/q" }),
        "Eels. *Fen Letters*. https://doi.org/10.5555/q.",
    );
    check(chips(), json!({ "container-title": "", "volume": 8 }), "Eels. vol. 8.");
}

#[test]
fn options_shape_names_and_dates() {
    let authors = Chip {
        name_form: NameForm::InitialsFamily,
        most_names: Some(1),
        bold: true,
        ..Chip::new(Field::Authors)
    };
    let date = Chip { date_form: DateForm::Iso, ..Chip::new(Field::Date) };
    let title = Chip { quotes: true, ..Chip::new(Field::Title) };
    let fields = json!({ "author": [{ "family": "Ruiz", "given": "Ana" }, { "literal": "Fen Trust" }], "issued": "2 June 2024" });
    check(vec![authors, date, title], fields, "**A. Ruiz et al.** 2024-06-02. “Eels.”");
}

#[test]
fn free_text_is_text_and_outlasts_empty_neighbours() {
    let text = Chip { text: "\"/><x & y".into(), ..Chip::new(Field::Text) };
    check(vec![text, Chip::new(Field::Url)], json!({}), r#""/\>\<x & y."#);
}

#[test]
fn the_longest_template_compiles() {
    check(
        vec![Chip::new(Field::Year); MOST_CHIPS],
        json!({}),
        "(2020). ".repeat(MOST_CHIPS).trim_end(),
    );
}
