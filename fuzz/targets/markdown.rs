//! A note through the parser and every writer.

#![no_main]

use sidenote_markdown::front_matter::NoteFile;
use sidenote_markdown::{Document, Options, Typeset, archive, as_chapter, docx, html, text};
use sidenote_model::citation::{Cluster, Span};

/// Stands in for the processor. It knows the keys of one letter, and cites every other in a note.
fn typeset(document: &mut Document) {
    let item_of = |key: &str| (key.chars().count() == 1).then_some(0);
    let citation = |(number, cluster): (usize, &Cluster)| {
        let cite = &cluster.cites[0];
        let text = format!("{}{}{}.", cite.prefix, cite.locator, cite.suffix);
        let spans = vec![Span { text, ..Span::default() }];
        if number.is_multiple_of(2) { (Vec::new(), Some(spans)) } else { (spans, None) }
    };
    let citations = document.clusters(&item_of).iter().enumerate().map(citation).collect();
    document.typeset(Typeset { citations, ..Typeset::default() }, &item_of);
}

fn check_word_file(document: &Document) {
    let file = docx::write("", document).unwrap();
    let holds_text = |name: &str| ["word/document.xml", "word/footnotes.xml"].contains(&name);
    for (_, xml) in archive::unpack(&file, holds_text).unwrap() {
        roxmltree::Document::parse(str::from_utf8(&xml).unwrap()).unwrap();
    }
}

libfuzzer_sys::fuzz_target!(|markdown: &str| {
    let is_article = markdown.starts_with('A');
    let mut document = Document::parse(markdown, Options { is_article });
    typeset(&mut document);

    let preview = html::preview(&document);
    assert!(preview.tasks.iter().all(|at| markdown[*at..].starts_with('[')));
    assert!(!html::fragment(&document).contains("<script"));
    assert!(text::write(&document).ends_with('\n'));
    assert!(as_chapter(1, "Eels", markdown).starts_with("# Eels\n"));
    let file = NoteFile::read("Eels", markdown);
    assert_eq!(NoteFile::read("Eels", &file.write()).note.title, file.note.title);
    // Zipping takes far longer than all the rest.
    if markdown.len().is_multiple_of(16) {
        check_word_file(&document);
    }
});
