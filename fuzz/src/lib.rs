//! The checks that several targets share.

use sidenote_csl::Processor;
use sidenote_formats::{Format, read, write};
use sidenote_model::Item;
use sidenote_model::citation::{Cite, CiteMode, Cluster};

/// Whatever is read from `file` can be written in `format`, and no entry is lost on reading that.
pub fn check_import(file: &[u8], format: Format) {
    let Ok(import) = read(file) else { return };
    let mut sources: Vec<_> = import.entries.into_iter().map(|entry| entry.source).collect();
    // Most formats refuse an entry that says nothing.
    sources.retain(|source| source.item.plain_title().contains(char::is_alphanumeric));
    let written = write(&sources, format);
    let again = read(written.as_bytes()).map_or(0, |import| import.entries.len());
    assert_eq!(again, sources.len(), "{written}");
}

/// Cites the items in each way, with `typed` around one cite. All HTML must be balanced.
pub fn check_citations(processor: &Processor, items: &[Item], typed: &str) {
    let [locator, prefix, suffix] = [(); 3].map(|()| typed.to_owned());
    let clusters = [
        Cluster::of((0..items.len()).map(Cite::of).collect()),
        Cluster::of(vec![Cite { locator, prefix, suffix, ..Cite::of(0) }]),
        Cluster::of(vec![Cite { mode: CiteMode::Narrative, ..Cite::of(0) }]),
    ];
    let document = processor.document(items, &clusters).unwrap();
    let citations = document.citations.iter().map(|citation| citation.inline());
    for output in citations.chain(document.bibliography.entries.into_iter().map(|it| it.output)) {
        for html in [output.html(), output.split_label().1.inline_html()] {
            assert_eq!(html.matches('<').count(), 2 * html.matches("</").count(), "{html}");
        }
        assert!(output.markdown().len() >= output.text().len());
    }
}
