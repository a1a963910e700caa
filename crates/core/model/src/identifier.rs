//! DOIs and the other identifiers of a work, in the spellings people paste.

use std::fmt;

const LONGEST_DOI: usize = 300;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Identifier {
    Doi(String),
    /// With its version, if one was given.
    Arxiv(String),
    Pmid(String),
    /// Digits only, with a valid check digit.
    Isbn(String),
    Url(String),
}

impl Identifier {
    /// Reads one identifier, with or without its label or its resolver's address.
    pub fn parse(text: &str) -> Option<Self> {
        let text = text.trim().trim_start_matches(['<', '(', '[', '"', '{']);
        let text = trim_sentence_punctuation(text.trim_end_matches(['"', '}']));
        let lower = text.to_ascii_lowercase();
        let is_url = crate::address::is_web(text);
        if let Some(id) = arxiv(text) {
            return Some(Self::Arxiv(id));
        }
        if let Some((_, path)) = lower.split_once("pubmed.ncbi.nlm.nih.gov/")
            && let Some(id) = path.split(['/', '?', '#']).next().and_then(pmid)
        {
            return Some(Self::Pmid(id));
        }
        if is_url || lower.contains("doi.org/") {
            let url = || is_url.then(|| Self::Url(text.into()));
            return doi_in_url(text).map(Self::Doi).or_else(url);
        }
        (doi(text).or_else(|| doi(&percent_decoded(text))).map(Self::Doi))
            .or_else(|| isbn(text).map(Self::Isbn))
            .or_else(|| pmid(&lower).map(Self::Pmid))
            .or_else(|| lower.starts_with("www.").then(|| Self::Url(format!("https://{text}"))))
    }

    /// Every identifier in pasted text, once each, and the lines that held none.
    pub fn parse_all(text: &str) -> (Vec<Self>, Vec<String>) {
        let (mut found, mut unread) = (Vec::new(), Vec::new());
        let mut seen = std::collections::BTreeSet::new();
        for line in text.lines().map(str::trim).filter(|line| !line.is_empty()) {
            let ids = Self::in_line(line);
            if ids.is_empty() {
                unread.push(line.to_owned());
            }
            found.extend(ids.into_iter().filter(|id| seen.insert(id.to_string().to_lowercase())));
        }
        (found, unread)
    }

    fn in_line(line: &str) -> Vec<Self> {
        if let Some(isbn) = isbn(line) {
            return vec![Self::Isbn(isbn)];
        }
        let words = line.split_whitespace().flat_map(|word| {
            // Old DOIs hold semicolons, and addresses hold commas.
            let is_list = word.matches("10.").count() > 1 || !word.contains('/');
            word.split(move |c| is_list && !word.contains('<') && (c == ',' || c == ';'))
        });
        let is_label = |word: &str| {
            let word = word.trim_end_matches(':').to_ascii_lowercase();
            ["", "doi", "pmid", "isbn", "arxiv"].contains(&word.as_str())
        };
        let words: Vec<_> = words.filter(|word| !is_label(word)).map(Self::parse).collect();
        // In a sentence, a bare number is a year or a page, not a PMID.
        let takes_numbers = words.iter().all(Option::is_some);
        let mut ids: Vec<_> = words.into_iter().flatten().collect();
        ids.retain(|id| takes_numbers || !matches!(id, Self::Pmid(_)));
        let lower = line.to_ascii_lowercase();
        let labelled = lower.split_once("pmid").filter(|_| ids.is_empty()).and_then(|(_, rest)| {
            pmid(rest.trim_start_matches([':', ' ']).split([' ', '.', ';', ',']).next()?)
        });
        ids.extend(labelled.map(Self::Pmid));
        ids
    }
}

impl fmt::Display for Identifier {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Doi(id) | Self::Url(id) => f.write_str(id),
            Self::Arxiv(id) => write!(f, "arXiv:{id}"),
            Self::Pmid(id) => write!(f, "PMID {id}"),
            Self::Isbn(id) => write!(f, "ISBN {id}"),
        }
    }
}

/// The first DOI in `text`, without the address, label or punctuation around it.
pub fn doi(text: &str) -> Option<String> {
    text.match_indices("10.").find_map(|(start, _)| {
        let rest = &text[start..];
        let digits = rest[3..].bytes().take_while(u8::is_ascii_digit).count();
        if !(4..=9).contains(&digits) || !rest[3 + digits..].starts_with('/') {
            return None;
        }
        let is_end = |(index, c): &(usize, char)| {
            c.is_whitespace() || "\"{}“”，。".contains(*c) || *index > LONGEST_DOI
        };
        let end = rest.char_indices().find(is_end).map_or(rest.len(), |(index, _)| index);
        let doi = trim_sentence_punctuation(&rest[..end]);
        (doi.len() > 4 + digits).then(|| doi.to_owned())
    })
}

/// The DOI in an address, without the query or the view that publishers put after it.
pub fn doi_in_url(url: &str) -> Option<String> {
    const VIEWS: [&str; 10] = [
        ".pdf",
        ".full",
        ".abstract",
        ".short",
        "/full",
        "/abstract",
        "/pdf",
        "/epdf",
        "/meta",
        "/",
    ];
    let part = url.split(['?', '#', '&']).find_map(|part| doi(&percent_decoded(part)))?;
    let mut doi = part.as_str();
    while let Some(shorter) = VIEWS.iter().find_map(|view| doi.strip_suffix(view)) {
        doi = shorter;
    }
    // bioRxiv and medRxiv put the version after the DOI.
    let is_rxiv = doi.starts_with("10.1101/") || doi.starts_with("10.64898/");
    self::doi(if is_rxiv { without_version(doi) } else { doi })
}

/// An arXiv id on its own, after `arXiv:`, in an arxiv.org address or in arXiv's DOI.
pub fn arxiv(text: &str) -> Option<String> {
    let lower = text.trim().to_ascii_lowercase();
    let marks =
        ["arxiv.org/abs/", "arxiv.org/pdf/", "arxiv.org/html/", "10.48550/arxiv.", "arxiv:"];
    let start = marks.iter().find_map(|mark| lower.find(mark).map(|at| at + mark.len()));
    let rest = text.trim()[start.unwrap_or(0)..].trim_start();
    let end = rest.find(|c: char| !c.is_ascii_alphanumeric() && !"./-".contains(c));
    if start.is_none() && end.is_some() {
        return None;
    }
    let id = rest[..end.unwrap_or(rest.len())].trim_end_matches(".pdf");
    let id = id.trim_end_matches(['.', '/']);
    let digits = |text: &str, lengths: &[usize]| {
        lengths.contains(&text.len()) && text.bytes().all(|b| b.is_ascii_digit())
    };
    let is_valid = match without_version(id).split_once('/') {
        Some((archive, number)) => {
            archive.starts_with(|c: char| c.is_ascii_lowercase()) && digits(number, &[7])
        }
        None => without_version(id).split_once('.').is_some_and(|(month, number)| {
            digits(month, &[4]) && ("01"..="12").contains(&&month[2..]) && digits(number, &[4, 5])
        }),
    };
    is_valid.then(|| id.to_owned())
}

/// The id without a final `v2`.
pub fn without_version(id: &str) -> &str {
    let stem = id.trim_end_matches(|c: char| c.is_ascii_digit());
    stem.strip_suffix('v').filter(|_| stem.len() < id.len()).unwrap_or(id)
}

/// The digits of an ISBN whose check digit is right.
pub fn isbn(text: &str) -> Option<String> {
    let upper = text.trim().to_ascii_uppercase();
    let labels = ["ISBN-13", "ISBN-10", "URN:ISBN", "ISBN"];
    let number = labels.iter().find_map(|label| upper.strip_prefix(label)).unwrap_or(&upper);
    let number: String = number.chars().filter(|c| !" :-‐‑–".contains(*c)).collect();
    let value =
        |(index, c): (usize, char)| c.to_digit(10).or((c == 'X' && index == 9).then_some(10));
    let digits: Vec<u32> = number.char_indices().map(value).collect::<Option<_>>()?;
    let weighted = |weight: fn(u32) -> u32| (0..).zip(&digits).map(move |(i, d)| weight(i) * d);
    let is_valid = match digits.len() {
        10 => weighted(|i| 10 - i).sum::<u32>() % 11 == 0,
        13 => number.starts_with("97") && weighted(|i| 1 + i % 2 * 2).sum::<u32>() % 10 == 0,
        _ => false,
    };
    is_valid.then_some(number)
}

pub fn percent_decoded(text: &str) -> String {
    percent_encoding::percent_decode_str(text).decode_utf8_lossy().into_owned()
}

fn pmid(lower: &str) -> Option<String> {
    let number = lower.trim_start_matches("pmid").trim_start_matches([':', ' ']);
    let is_valid = (1..=9).contains(&number.len()) && number.bytes().all(|b| b.is_ascii_digit());
    (is_valid && !number.starts_with('0')).then(|| number.to_owned())
}

/// A closing bracket belongs to the DOI only when the DOI opened it.
fn trim_sentence_punctuation(mut doi: &str) -> &str {
    let mut unopened = [('(', ')'), ('[', ']'), ('<', '>')].map(|(open, close)| {
        (close, doi.matches(close).count().saturating_sub(doi.matches(open).count()))
    });
    loop {
        doi = doi.trim_end_matches(['.', ',', ';', ':', '\'']);
        match unopened.iter_mut().find(|(close, count)| *count > 0 && doi.ends_with(*close)) {
            Some((_, count)) => *count -= 1,
            None => return doi,
        }
        doi = &doi[..doi.len() - 1];
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_doi_keeps_its_own_brackets_only() {
        assert_eq!(doi("{https://doi.org/10.5555/ab(12)3}.").as_deref(), Some("10.5555/ab(12)3"));
        assert_eq!(doi("(see doi:10.5555/x(1)).").as_deref(), Some("10.5555/x(1)"));
        assert_eq!(doi("version 10.4/beta"), None);
    }

    fn check(pasted: &str, expected: &[&str]) {
        let found: Vec<_> =
            Identifier::parse_all(pasted).0.iter().map(|id| id.to_string()).collect();
        assert_eq!(found, expected, "{pasted}");
    }

    #[test]
    fn every_spelling_of_a_doi_is_one_identifier() {
        check(
            "DOI: 10.5555/Ab\ndx.doi.org/10.5555%2Fab\nhttps://x.example/doi/10.5555/ab/full?a=1",
            &["10.5555/Ab"],
        );
        check("Okoro, B. (2020). Eels. Fen Letters, 8, 12. doi:10.5555/x.", &["10.5555/x"]);
    }

    #[test]
    fn kinds_are_told_apart() {
        check(
            "2106.09608v2, 32687126; ISBN 0-306-40615-2",
            &["arXiv:2106.09608v2", "PMID 32687126", "ISBN 0306406152"],
        );
        check("https://arxiv.org/pdf/quant-ph/0201082.pdf", &["arXiv:quant-ph/0201082"]);
        check(
            "978 0 306 40615 7\nhttps://fen.example/a,b",
            &["ISBN 9780306406157", "https://fen.example/a,b"],
        );
    }

    #[test]
    fn a_line_without_one_is_reported() {
        let (found, unread) = Identifier::parse_all("978-0-306-40615-8\nEels in 2020");
        assert_eq!((found.len(), unread.len()), (0, 2));
    }
}
