//! Reads what a PDF says about which work it is.

mod text;

use lopdf::Document;
use sidenote_model::exchange::PdfClues;
use sidenote_model::identifier;
use sidenote_model::markup::collapse;

const PAGES_READ: usize = 2;

/// `None` for a file that is damaged, locked or not a PDF.
pub fn clues(bytes: &[u8]) -> Option<PdfClues> {
    let document = Document::load_mem(bytes).ok()?;
    let info = |key: &str| {
        let info =
            document.trailer.get_deref(b"Info", &document).and_then(|info| info.as_dict()).ok()?;
        let value =
            info.get_deref(key.as_bytes(), &document).and_then(lopdf::decode_text_string).ok()?;
        Some(collapse(&value)).filter(|value| !value.is_empty())
    };
    let pages: Vec<Vec<text::Run>> = document
        .page_iter()
        .take(PAGES_READ)
        .map(|page| text::runs(&document, page).unwrap_or_default())
        .collect();
    let all_text =
        collapse(&pages.iter().flatten().map(|run| run.text.as_str()).collect::<String>());
    // What follows the references' heading is about other works.
    let own_text = ["References", "REFERENCES", "Bibliography"]
        .iter()
        .fold(all_text.as_str(), |text, heading| text.split(heading).next().unwrap_or_default());
    let declared = ["doi", "DOI", "WPS-ARTICLEDOI", "Subject", "Title"]
        .into_iter()
        .filter_map(info)
        .chain(xmp_identifiers(&document));
    // arXiv's stamp has a version, which a mention of another preprint seldom has.
    let mut mentions = own_text
        .match_indices("arXiv:")
        .filter_map(|(at, _)| identifier::arxiv(own_text[at..].split(' ').next()?));
    Some(PdfClues {
        arxiv: info("arXivID")
            .and_then(|id| identifier::arxiv(&id))
            .or_else(|| mentions.find(|id| identifier::without_version(id) != id)),
        doi: declared.chain([own_text.to_owned()]).find_map(|text| identifier::doi(&text)),
        title: info("Title")
            .filter(|title| is_title(title))
            .or_else(|| text::largest(pages.first()?).filter(|title| is_title(title))),
        author: info("Author"),
        opening: own_text.chars().take(3000).collect(),
    })
}

fn xmp_identifiers(document: &Document) -> Option<String> {
    let stream =
        document.catalog().ok()?.get_deref(b"Metadata", document).ok()?.as_stream().ok()?;
    let xmp = stream.get_plain_content().ok()?;
    let xmp = String::from_utf8_lossy(&xmp);
    ["prism:doi", "pdfx:doi", "dc:identifier"]
        .iter()
        .find_map(|tag| identifier::doi(xmp.split_once(tag)?.1.split("</").next()?))
}

/// Programs leave file names and "untitled" in the title's place.
fn is_title(title: &str) -> bool {
    let lower = title.to_lowercase();
    let is_file = [".doc", ".docx", ".pdf", ".dvi", ".tex", ".indd", ".qxd"]
        .iter()
        .any(|ending| lower.ends_with(ending));
    let has_words = title.contains(' ') || title.chars().any(sidenote_model::name::is_cjk);
    has_words
        && title.len() < 400
        && !is_file
        && !["microsoft ", "untitled", "doi:"].iter().any(|start| lower.starts_with(start))
}

#[cfg(test)]
mod tests {
    use lopdf::{Stream, dictionary};

    use super::*;

    fn pdf(content: &str) -> Vec<u8> {
        let mut document = Document::with_version("1.5");
        let pages = document.new_object_id();
        let font = dictionary! { "Type" => "Font", "Subtype" => "Type1", "BaseFont" => "Helvetica", "Encoding" => "WinAnsiEncoding" };
        let contents = document.add_object(Stream::new(dictionary! {}, content.into()));
        let page = document.add_object(dictionary! { "Type" => "Page", "Parent" => pages, "Contents" => contents, "Resources" => dictionary! { "Font" => dictionary! { "F" => font } } });
        document.set_object(
            pages,
            dictionary! { "Type" => "Pages", "Kids" => vec![page.into()], "Count" => 1 },
        );
        let catalog = document.add_object(dictionary! { "Type" => "Catalog", "Pages" => pages });
        document.trailer.set("Root", catalog);
        let mut bytes = Vec::new();
        document.save_to(&mut bytes).unwrap();
        bytes
    }

    #[test]
    fn the_title_is_the_largest_text_and_a_doi_may_be_kerned() {
        let found = clues(&pdf("BT /F 18 Tf [(Eel)-300(passage)] TJ 0 -20 Td (at gates) Tj /F 9 Tf 0 -20 Td [(doi:10.55)12(55/eel)] TJ 0 -9 Td (Okoro) Tj ET")).unwrap();
        assert_eq!(
            (found.title.unwrap(), found.doi.unwrap()),
            ("Eel passage at gates".into(), "10.5555/eel".into())
        );
    }

    #[test]
    fn a_cited_doi_is_not_the_papers() {
        assert_eq!(
            clues(&pdf("BT /F 9 Tf (References) Tj 0 -9 Td (10.5555/other) Tj ET")).unwrap().doi,
            None
        );
        assert_eq!(clues(b"%PDF-1.5 cut short"), None);
    }
}
