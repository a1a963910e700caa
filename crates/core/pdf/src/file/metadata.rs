//! What the file's Info dictionary and XMP packet declare. Much of it is wrong in real files.

use hayro_syntax::Pdf;
use hayro_syntax::object::{self, Dict, ObjectIdentifier, Stream};
use memchr::memmem;
use sidenote_model::markup::collapse;
use sidenote_model::{Date, identifier};

use super::streams::Allowance;

const MOST_XMP_BYTES: usize = 1 << 20;
const LONGEST_VALUE: usize = 8000;
/// PDFDocEncoding from 0x80 to 0xA0. The rest of it is Latin-1.
const DOC_ENCODING: &str = "•†‡…—–ƒ⁄‹›−‰„“”‘’‚™ﬁﬂŁŒŠŸŽıłœšž €";

#[derive(Default)]
pub struct Metadata {
    pub titles: Vec<String>,
    pub author: Option<String>,
    pub doi: Option<String>,
    pub arxiv: Option<String>,
    pub journal: Option<String>,
    pub published: Option<Date>,
}

impl Metadata {
    pub fn read(pdf: &Pdf) -> Self {
        let packet = xmp_packet(pdf).unwrap_or_default();
        let xmp = |property: &str| xmp_value(&packet, property);
        let dictionary = info_dictionary(pdf).unwrap_or_default();
        let custom = |key: &str| text_string(&dictionary.get::<object::String>(key)?);
        let info = pdf.metadata();
        let [title, author, subject] =
            [&info.title, &info.author, &info.subject].map(|value| text_string(value.as_ref()?));
        // A long subject is an abstract, which may cite other works.
        let citations = [subject, title.clone()].into_iter().flatten().filter(|text| {
            text.len() < 200 && (text.to_lowercase().contains("doi") || text.contains(" 10."))
        });
        let doi = ["prism:doi", "crossmark:DOI", "pdfx:doi", "dc:identifier"]
            .into_iter()
            .filter_map(xmp)
            .chain(["doi", "DOI", "WPS-ARTICLEDOI"].into_iter().filter_map(custom))
            .chain(citations)
            .find_map(|text| identifier::doi(&text));
        Self {
            titles: title.into_iter().chain(xmp("dc:title")).collect(),
            author,
            doi,
            arxiv: custom("arXivID").and_then(|id| identifier::arxiv(&id)),
            journal: xmp("prism:publicationName"),
            published: ["prism:coverDate", "prism:publicationDate"]
                .into_iter()
                .find_map(|property| Date::parse(&xmp(property)?)),
        }
    }
}

/// The parser exposes only the standard keys. The trailer is at one end of the file.
fn info_dictionary(pdf: &Pdf) -> Option<Dict<'_>> {
    let file = pdf.data().as_ref();
    let ends = [&file[file.len().saturating_sub(8192)..], &file[..file.len().min(65536)]];
    ends.into_iter().find_map(|end| {
        let rest = &end[memmem::rfind(end, b"/Info ")? + "/Info ".len()..];
        let number = rest.split(|byte| !byte.is_ascii_digit()).next()?;
        pdf.xref().get(ObjectIdentifier::new(str::from_utf8(number).ok()?.parse().ok()?, 0))
    })
}

fn xmp_packet(pdf: &Pdf) -> Option<String> {
    let catalog: Dict = pdf.xref().get(pdf.xref().root_id())?;
    let bytes = Allowance(MOST_XMP_BYTES).decode(&catalog.get::<Stream>("Metadata")?)?;
    Some(String::from_utf8_lossy(&bytes).into_owned())
}

/// The first text of a property, written as an element or an attribute. Packets are often not
/// well-formed XML.
fn xmp_value(packet: &str, property: &str) -> Option<String> {
    let value = match packet.split_once(&format!("<{property}>")) {
        Some((_, rest)) => {
            let content = rest.split("</").next()?;
            content.rsplit('>').next()?
        }
        None => packet.split_once(&format!("{property}=\""))?.1.split('"').next()?,
    };
    let entities =
        [("&lt;", "<"), ("&gt;", ">"), ("&quot;", "\""), ("&apos;", "'"), ("&amp;", "&")];
    tidy(&entities.iter().fold(value.to_owned(), |text, (from, to)| text.replace(from, to)))
}

fn text_string(bytes: &[u8]) -> Option<String> {
    let utf16 = |bytes: &[u8], unit: fn([u8; 2]) -> u16| {
        let units: Vec<u16> = bytes.as_chunks().0.iter().copied().map(unit).collect();
        String::from_utf16_lossy(&units)
    };
    let doc_character = |byte: &u8| {
        let special = byte.checked_sub(0x80).and_then(|at| DOC_ENCODING.chars().nth(at.into()));
        special.unwrap_or(char::from(*byte))
    };
    tidy(&match bytes {
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes),
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes),
        _ => match str::from_utf8(bytes) {
            Ok(text) => text.to_owned(),
            Err(_) => bytes.iter().map(doc_character).collect(),
        },
    })
}

fn tidy(value: &str) -> Option<String> {
    let value: String = value.chars().take(LONGEST_VALUE).collect();
    Some(collapse(&value.replace(['\0', '\u{FEFF}'], ""))).filter(|value| !value.is_empty())
}
