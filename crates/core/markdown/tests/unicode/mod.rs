//! Notes in every script, through every output.

use sidenote_editing::quotation;
use sidenote_markdown::front_matter::{NoteFile, file_stem, whole_text};
use sidenote_markdown::{Document, Options, archive, as_chapter, docx, html, text as plain};
use sidenote_model::Note;
use sidenote_model::note::Highlight;
use sidenote_test_text::{Syntax, check, check_few, keeps_letters, letters, long_text, text, word};

use super::typeset;

#[rustfmt::skip]
const MARKDOWN: Syntax = &[
    "\n", "\n\n", "# ", "- [ ] ", "1. ", "> ", "*", "`", "\n```rust\n", "$", "\\", "[", "]", "[[", "]]", "|", "\n|-|\n",
    "[@a", "@b ", ", p. ", "§", ";", "[^n]", "\n[^n]: ", "](https://", ")", "www.", "<sub>", "</sub>", "<", "&", "\"",
];

#[test]
fn html_is_well_formed_and_its_tasks_point_at_their_boxes() {
    check(text(MARKDOWN), |markdown| {
        let document = typeset(&markdown, true).titled(&markdown);
        let preview = html::preview(&document);
        assert!(preview.tasks.iter().all(|at| markdown[*at..].starts_with('[')));
        let fragment = html::fragment(&document);
        assert!(html::page(&markdown, &document).contains(&fragment));
        for html in [preview.blocks.concat(), fragment] {
            let void = ["<br>", "<hr>", "<input ", "<img "].map(|tag| html.matches(tag).count());
            let paired = html.matches('<').count() - void.iter().sum::<usize>();
            assert_eq!(paired, 2 * html.matches("</").count(), "{html}");
        }
    });
}

#[test]
fn every_part_of_a_word_file_is_xml() {
    check_few((text(MARKDOWN), text(MARKDOWN)), |(title, markdown)| {
        let mut document = typeset(&markdown, false);
        document.append(Some(&title), typeset(&title, true));
        let file = docx::write(&title, &document).unwrap();
        for (name, xml) in archive::unpack(&file, |_| true).unwrap() {
            let xml = String::from_utf8(xml).unwrap();
            assert!(roxmltree::Document::parse(&xml).is_ok(), "{name}: {xml}");
        }
    });
}

#[test]
fn a_quotation_reads_as_it_was_on_the_page() {
    check(text(MARKDOWN), |passage| {
        for is_article in [false, true] {
            let markdown = quotation::markdown(&passage, None, None);
            let mut document = Document::parse(&markdown, Options { is_article });
            assert_eq!(letters(&plain::write(&document)), letters(&passage));
            assert_eq!(document.keys(), [""; 0]);
        }
    });
}

#[test]
fn a_key_of_any_script_is_cited_before_a_bracket_of_any_length() {
    check((word(), long_text(MARKDOWN, 2000)), |(key, rest)| {
        let mut document = Document::parse(&format!("[@{key}] x [a{rest}"), Options::default());
        assert_eq!(document.keys().first(), Some(&key));
    });
}

#[test]
fn code_keeps_every_letter() {
    check(text(&["\"", "'", "\\", "/*", "*/", "//", "\n", "fn ", "1", "_"]), |code| {
        let document = Document::parse(&format!("````rust\n{code}\n````"), Options::default());
        assert!(keeps_letters(&code, &html::fragment(&document)));
    });
}

#[test]
fn a_chapter_keeps_every_letter() {
    check((word(), text(MARKDOWN)), |(title, markdown)| {
        assert!(keeps_letters(&markdown, &as_chapter(1, &title, &markdown)));
    });
}

#[test]
fn a_note_survives_as_a_file() {
    const YAML: Syntax =
        &["---\n", "\n", "title: ", "tags:", "- ", "[", "]", "'", "\"", ",", "/", "."];
    check((text(YAML), text(YAML), text(MARKDOWN)), |(title, body, exact)| {
        let stem = file_stem(&title);
        assert!((1..=80).contains(&stem.chars().count()) && !stem.contains('/'));
        let foreign = NoteFile::read(&stem, &format!("---\nx{title}\n---\n{body}"));
        assert!(keeps_letters(&body, &whole_text(&foreign.note, Some(&stem))));

        // Reading a file makes every line end in a line feed.
        let [body, exact] = [body, exact].map(|text| text.replace('\r', ""));
        let highlight = Some(Highlight { exact, ..Highlight::default() });
        let note = Note { tags: vec![title.clone()], title, body, highlight, ..Note::default() };
        let file = NoteFile { note, ..NoteFile::default() };
        assert_eq!(NoteFile::read(&stem, &file.write()), file);
    });
}

#[test]
fn an_archive_keeps_names_and_text() {
    check_few((word(), text(MARKDOWN)), |(name, text)| {
        let bytes = archive::pack([(name.clone(), text.clone())]).unwrap();
        assert_eq!(archive::unpack(&bytes, |_| true).unwrap(), [(name, text.into_bytes())]);
    });
}
