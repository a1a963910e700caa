//! Faults that real exports have, each with an invented input.

use serde_json::{Value, json};
use sidenote_formats::{Format, read, write};
use sidenote_model::Source;

fn sources(file: impl AsRef<[u8]>) -> Vec<Source> {
    read(file.as_ref()).unwrap().entries.into_iter().map(|entry| entry.source).collect()
}

/// The first item has these fields.
fn check(file: &str, expected: Value) {
    let item = json!(sources(file)[0].item);
    for (field, value) in expected.as_object().unwrap() {
        assert_eq!(&item[field], value, "{field} of {file}");
    }
}

fn exported(item: Value, format: Format) -> String {
    write(&[serde_json::from_value(json!({ "item": item })).unwrap()], format)
}

#[test]
fn encodings_and_line_ends_give_one_record() {
    let text = "TY  - JOUR\nAU  - Möller, Jo\nTI  - Eels\nER  - \n";
    let utf16 = |bytes: fn(u16) -> [u8; 2]| {
        format!("\u{feff}{text}").encode_utf16().flat_map(bytes).collect()
    };
    let variants: [Vec<u8>; 6] = [
        format!("\u{feff}{text}").into(),
        utf16(u16::to_le_bytes),
        utf16(u16::to_be_bytes),
        text.chars().map(|c| c as u8).collect(),
        text.replace("- \n", "-\n").replace('\n', "\r\n").into(),
        format!("Provider: Fen Press\n\n{text}").into(),
    ];
    variants.iter().for_each(|bytes| assert_eq!(sources(bytes), sources(text)));
}

#[test]
fn strings_and_crossrefs_are_resolved() {
    let file = "@string{fen = \"Fen\"}\n@incollection{a, title={Eels}, crossref={b}}\n@book{b, title=fen # { Life}, year=2011}";
    check(file, json!({ "container-title": "Fen Life", "issued": { "date-parts": [[2011]] } }));
}

#[test]
fn a_bad_entry_costs_only_itself() {
    let import = read(b"@book{a, title={A}, month={May--June}, year=2020}\n@book{b,\n title={B,\n}\n@book{c, title={C}}").unwrap();
    assert_eq!(
        import.entries.iter().map(|entry| &entry.source.key).collect::<Vec<_>>(),
        ["a", "c"]
    );
    assert_eq!(
        (import.warnings[0].line, import.warnings[0].message.as_str()),
        (2, "Entry “b” was left out: a closing brace is missing.")
    );
    let import = read(b"[{\"title\":\"A\"},\n{\"title\" \"B\"},\n{\"title\":\"C\"}]").unwrap();
    assert_eq!((import.entries.len(), import.warnings[0].line), (2, 2));
}

#[test]
fn tex_becomes_unicode() {
    for name in ["M\\\"oller", "M{\\\"o}ller", "M\\\"{o}ller", "Mo\u{308}ller"] {
        check(
            &format!("@misc{{a, author={{{name}, Jo}}}}"),
            json!({ "author": [{ "family": "Möller", "given": "Jo" }] }),
        );
    }
    check(
        "@misc{a, title={\\emph{Anguilla} in {CO}$_2$ \\& $\\beta$}}",
        json!({ "title": "<i>Anguilla</i> in CO<sub>2</sub> & β" }),
    );
    check(
        "@misc{a, Year={{2016}}, DOI={{10.5555/q}}}",
        json!({ "DOI": "10.5555/q", "issued": { "date-parts": [[2016]] } }),
    );
}

#[test]
fn ris_tags_mean_what_their_type_says() {
    let file = "TY  - JOUR\nT2  - Fen Letters\nPY  - 2004\nY2  - 2025/01/08\nAB  - Slack.\nN2  - Slack.\nKW  - eels\ntides\nN1  - one\ntwo\nER  -";
    let dates = |parts: Value| json!({ "date-parts": [parts] });
    check(
        file,
        json!({ "container-title": "Fen Letters", "issued": dates(json!([2004])), "accessed": dates(json!([2025, 1, 8])), "abstract": "Slack.", "note": "one\ntwo" }),
    );
    assert_eq!(sources(file)[0].tags, ["eels", "tides"]);
}

#[test]
fn the_format_is_found_from_the_content() {
    for file in [
        "PMID- 1\nDP  - 2020 Jul\nTI  - Eel\n      gates.\nFAU - Okoro, Bisi",
        "%0 Journal Article\n%T Eel gates\n%A Okoro, Bisi\n%D 2020",
        "<xml><records><record><ref-type name=\"Book\">6</ref-type><contributors><authors><author><style>Okoro, Bisi</style></author></authors></contributors><titles><title>Eel gates</title></titles></record></records></xml>",
        "My reading\nTitle;Authors;Year\nEel gates;Okoro, Bisi;2020",
    ] {
        check(
            file,
            json!({ "title": "Eel gates", "author": [{ "family": "Okoro", "given": "Bisi" }] }),
        );
    }
}

#[test]
fn jabref_groups_are_read_in_both_spellings() {
    let file = "@book{a, title={A}, groups={New}}\n@comment{jabref-meta: groupstree:\n1 ExplicitGroup:Old\\;0\\;a\\;;\n}";
    assert_eq!(read(file.as_bytes()).unwrap().entries[0].groups, ["New", "Old"]);
}

#[test]
fn exports_are_escaped() {
    let bibtex = exported(
        json!({ "title": "R&D at 50% of C_2 #1", "author": [{ "literal": "Harbour Safety Board" }] }),
        Format::BibTex,
    );
    assert!(
        bibtex.contains(r"{{R\&D} at 50\% of {C\_2} \#1}")
            && bibtex.contains("{{Harbour Safety Board}}"),
        "{bibtex}"
    );
    let csv = exported(json!({ "title": "=1+1" }), Format::Csv);
    assert!(csv.starts_with('\u{feff}') && csv.contains(",'=1+1,"));
    check(&csv, json!({ "title": "=1+1" }));
}

#[test]
fn a_refusal_names_the_cause() {
    let deep =
        [("[", "nested more than 100"), ("@a{k, t={{", "nest more than 100"), ("<record><a>", "")]
            .map(|(unit, cause)| (unit.repeat(200), cause));
    let plain = [(" ", "empty"), ("%PDF-1.7", "a PDF"), ("Dear Jo,", "No references")]
        .map(|(file, cause)| (file.to_owned(), cause));
    for (file, cause) in deep.into_iter().chain(plain) {
        let error = read(file.as_bytes()).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}

#[test]
fn a_subtitle_keeps_its_field_where_the_format_has_one_and_else_joins_the_title() {
    let book = sources("@book{a, title={Eels}, subtitle={A life}}");
    for format in [Format::BibLaTex, Format::CslJson] {
        check(&write(&book, format), json!({ "title": "Eels", "subtitle": "A life" }));
    }
    for format in [Format::BibTex, Format::Ris, Format::Csv] {
        check(&write(&book, format), json!({ "title": "Eels: A life", "subtitle": null }));
    }
}
