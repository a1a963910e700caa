mod extremes;
mod unicode;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::json;
use sidenote_markdown::front_matter::NoteFile;
use sidenote_markdown::{Document, Options, Typeset, archive, docx, html, text};
use sidenote_model::citation::{CiteMode, Cluster, Span};

/// Stands in for the processor: `a` and `b` are the keys it knows.
fn typeset(markdown: &str, is_note_style: bool) -> Document {
    let item_of = |key: &str| ["a", "b"].iter().position(|known| *known == key);
    let spans = |text: String| vec![Span { text, ..Span::default() }];
    let format = |cluster: &Cluster| {
        let cite = &cluster.cites[0];
        let author = (cite.mode == CiteMode::Narrative).then_some("Okoro");
        match is_note_style {
            true => (
                author.map(|name| spans(name.into())).unwrap_or_default(),
                Some(spans(
                    format!(
                        "{} Work {} in note {}.",
                        cite.prefix.trim(),
                        cite.item,
                        cluster.note.unwrap()
                    )
                    .trim()
                    .into(),
                )),
            ),
            false => (
                spans(format!("{} ({})", author.unwrap_or_default(), cite.item).trim().into()),
                None,
            ),
        }
    };
    let mut document = Document::parse(markdown, Options::default());
    let citations = document.clusters(&item_of).iter().map(format).collect();
    document.typeset(Typeset { citations, ..Typeset::default() }, &item_of);
    document
}

#[track_caller]
fn check_html(markdown: &str, expected: &str) {
    let html = html::preview(&typeset(markdown, false)).blocks.concat();
    assert!(html.contains(expected), "{html}");
}

#[test]
fn outside_markup_stays_text() {
    check_html("<script>alert(1)</script>", "&lt;script&gt;");
    check_html(
        "a <img src=x onerror=y> [b](javascript:alert(1))",
        "<p>a &lt;img src=x onerror=y&gt; b</p>",
    );
    check_html(
        "[a](https://x.example/\"onclick=\"y)",
        "href=\"https://x.example/&quot;onclick=&quot;y\"",
    );
    check_html("$\\text{<b>}$", "&lt;b");
}

#[test]
fn a_remote_image_waits_to_be_asked_for() {
    check_html(
        "![Gate](https://x.example/a.png)",
        "data-image=\"https://x.example/a.png\" title=\"Gate\">Load image from x.example",
    );
}

#[test]
fn the_preview_has_tables_maths_code_and_links() {
    check_html("|a|\n|-:|\n|1|", "<td style=\"text-align:right\">1</td>");
    check_html("$\\frac{a}{b}$", "<mfrac>");
    check_html(
        "```py\nif x: # why\n```",
        "<span class=\"keyword\">if</span> x: <span class=\"comment\"># why</span>",
    );
    check_html("(see https://x.example/a_(b)).", ">https://x.example/a_(b)</a>).");
    check_html("[[Tidal gates|gates]]", "<a href=\"/notes.html?title=Tidal%20gates\">gates</a>");
    check_html("H<sub>2</sub>O", "H<sub>2</sub>O");
}

#[test]
fn tasks_know_their_place_in_the_text() {
    assert_eq!(html::preview(&typeset("é\n\n- [ ] a\n- [x] b", false)).tasks, [6, 14]);
}

#[test]
fn an_unknown_key_is_flagged_and_an_escaped_one_is_text() {
    check_html("[@zed]", "class=\"unknown\"");
    assert_eq!(
        text::write(&typeset("@a said \\@a `@a` [@b].", false)),
        "Okoro (0) said @a @a (1).\n"
    );
}

#[test]
fn a_note_style_makes_footnotes_among_the_writers_own() {
    let document = typeset("One [@a]. Two.[^x] @b agrees.\n\n[^x]: See [@b].", true);
    let expected = "One.[1] Two.[2] Okoro[3] agrees.\n\n[1] Work 0 in note 1.\n\n[2] See Work 1 in note 2.\n\n[3] Work 1 in note 3.\n";
    assert_eq!(text::write(&document), expected);
}

#[test]
fn a_footnote_starts_with_a_capital_and_its_mark_stands_apart_from_the_next() {
    let html = html::preview(&typeset("One [see @a].[^x]\n\n[^x]: Two.", true)).blocks.concat();
    assert!(html.contains("See Work 0") && html.contains("1</a></sup><sup>,</sup>"), "{html}");
}

#[test]
fn front_matter_is_found_whatever_ends_its_lines() {
    for end in ["\n", "\r\n", "\r", " \n"] {
        let note = NoteFile::read("file", &["---", "title: Tides", "---", "Text"].join(end)).note;
        assert_eq!((note.title.as_str(), note.body.as_str()), ("Tides", "Text"), "{end:?}");
    }
}

#[test]
fn a_docx_has_real_footnotes_and_equations() {
    let bytes = docx::write("T", &typeset("$x^2$ & [@a]", true)).unwrap();
    let part = |wanted: &str| {
        String::from_utf8(archive::unpack(&bytes, |name| name == wanted).unwrap().remove(0).1)
            .unwrap()
    };
    assert!(part("word/document.xml").contains("<w:footnoteReference w:id=\"1\"/>"));
    assert!(part("word/document.xml").contains("<m:sSup>"));
    assert!(part("word/footnotes.xml").contains("Work 0 in note 1."));
}

#[test]
fn a_note_survives_its_file() {
    let note = json!({
        "title": "A: \"b\"", "body": "---\ntext", "tags": ["x y", "z"], "pinned": true, "url": "https://x.example",
        "highlight": { "exact": "1. *a*", "prefix": "p", "color": "pink" }, "cornell": { "cues": "Why?", "summary": "" },
    });
    let file = NoteFile {
        id: Some("7".into()),
        note: serde_json::from_value(note).unwrap(),
        source_key: Some("k".into()),
        created: None,
    };
    assert_eq!(NoteFile::read("other", &file.write()), file);
}

#[test]
fn another_tools_front_matter_is_read_and_nothing_of_it_is_lost() {
    let note = NoteFile::read(
        "Tides",
        "---\r\ntags:\r\n  - eels\r\n  - '#salt marsh'\r\nrating: 4\r\n---\r\nText\r\n",
    )
    .note;
    assert_eq!(
        json!(note),
        json!({ "title": "Tides", "tags": ["eels", "salt marsh"], "body": "```yaml\nrating: 4\n```\n\nText" })
    );
}

#[test]
fn front_matter_is_read_as_yaml() {
    for (yaml, expected) in [
        ("title: >-\n  Glass\n\n  eels", json!({ "title": "Glass\neels" })),
        ("title: 1984\npinned: True", json!({ "title": "1984", "pinned": true })),
        ("'title': 'It''s'", json!({ "title": "It's" })),
        ("title: Eels: a study", json!({ "title": "Eels: a study" })),
        ("tags: [eels, 'salt, marsh']", json!({ "title": "T", "tags": ["eels", "salt, marsh"] })),
        ("title: Lecture #3\nsource:\ncreated:", json!({ "title": "Lecture #3" })),
        ("tags: #eels, #tides", json!({ "title": "T", "tags": ["eels", "tides"] })),
        ("tags:\n  - #eels\n  - tides", json!({ "title": "T", "tags": ["eels", "tides"] })),
        ("tags: eels, tides", json!({ "title": "T", "tags": ["eels", "tides"] })),
        ("tags: [#eels, #tides]", json!({ "title": "T", "tags": ["eels", "tides"] })),
        ("tags:\n- eels\n-\n", json!({ "title": "T", "tags": ["eels"] })),
    ] {
        let note = NoteFile::read("T", &format!("---\n{yaml}\n---\n")).note;
        assert_eq!(note, serde_json::from_value(expected).unwrap(), "{yaml}");
    }
}

#[test]
fn front_matter_that_cannot_be_used_stays_in_the_note() {
    let deep = format!("x: {}", "[".repeat(5000));
    for yaml in [
        "# A comment",
        "aliases:\n  - a # Why\n\n  - b",
        "created: last spring",
        "url: https://second.example",
        "source: https://second.example",
        "title:\n  en: Eels",
        "tags: [a,\n  'b",
        "sidenote-passage: '{'",
        "\"not YAML",
        &deep,
    ] {
        let file = format!("---\nurl: https://x.example\n{yaml}\npinned: true\n---\nText");
        let note = NoteFile::read("T", &file).note;
        assert_eq!(note.body, format!("```yaml\n{yaml}\n```\n\nText"));
        assert!(note.pinned && note.url.unwrap() == "https://x.example", "{yaml}");
    }
}

#[test]
fn deep_nesting_keeps_its_words() {
    for opening in [">", "- ", "*a ", "<u>"] {
        assert!(
            text::write(&typeset(
                &format!("{}eel{}", opening.repeat(5000), " a*".repeat(5000)),
                false
            ))
            .contains("eel")
        );
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 128, rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

    #[test]
    fn any_text_gives_well_formed_word_xml(
        markdown in r"(\[|\]|\[\[|\]\]|@a|\[\^x\]|: |\n|\n\n|- |1\. |> |\||\|-\||\*|`|```c\n|\$|\\|\{|\}|<u>|</u>|<|&|é|\x0b|http://e\.x/|\(|\)|, p\. ){0,40}",
        is_note_style: bool,
    ) {
        let document = typeset(&markdown, is_note_style);
        prop_assert!(html::preview(&document).blocks.iter().all(|block| block.starts_with('<')));
        for (name, xml) in archive::unpack(&docx::write(&markdown, &document).unwrap(), |_| true).unwrap() {
            prop_assert!(roxmltree::Document::parse(std::str::from_utf8(&xml).unwrap()).is_ok(), "{name}");
        }
    }
}

#[test]
fn a_highlight_in_a_pdf_survives_export_and_import() {
    let pdf = json!({ "file": "a", "areas": [{ "page": 1, "rect": [1.5, 2.0, 3.0, 4.0] }], "printed_page": "102" });
    let note =
        json!({ "title": "T", "body": "Why?", "highlight": { "exact": "Eels", "pdf": pdf } });
    let file = NoteFile { note: serde_json::from_value(note).unwrap(), ..NoteFile::default() };
    assert!(file.write().contains("> Eels (p. 102)"));
    assert_eq!(NoteFile::read("T", &file.write()), file);
}
