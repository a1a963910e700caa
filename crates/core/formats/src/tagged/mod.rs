//! Formats with a tag at the start of each line: RIS, PubMed's NBIB and EndNote's.

mod endnote;
mod nbib;

use crate::import::Import;
use crate::ris;

#[derive(Clone, Copy, PartialEq)]
pub enum Dialect {
    Ris,
    Nbib,
    EndNote,
}

/// One record's tags and values, in order.
#[derive(Default)]
pub struct Tags<'a>(pub Vec<(&'a str, String)>);

impl Tags<'_> {
    /// The values under these tags, in the record's order.
    pub fn all<'s>(&'s self, tags: &'s [&str]) -> impl Iterator<Item = &'s str> {
        self.0
            .iter()
            .filter(|(tag, value)| tags.contains(tag) && !value.is_empty())
            .map(|(_, value)| value.as_str())
    }

    /// The value of the first of these tags that has one, on one line.
    pub fn first(&self, tags: &[&str]) -> Option<String> {
        tags.iter().find_map(|tag| self.all(&[tag]).next().map(sidenote_model::markup::collapse))
    }
}

impl Dialect {
    pub fn starting(line: &str) -> Option<Self> {
        [Self::Ris, Self::Nbib, Self::EndNote].into_iter().find(|dialect| {
            dialect.split(line.trim_start()).is_some_and(|(tag, _)| tag == dialect.first_tag())
        })
    }

    fn first_tag(self) -> &'static str {
        match self {
            Self::Ris => "TY",
            Self::Nbib => "PMID",
            Self::EndNote => "0",
        }
    }

    fn split(self, line: &str) -> Option<(&str, &str)> {
        const SPACES: [char; 3] = [' ', '\t', '\u{a0}'];
        if self == Self::EndNote {
            let (tag, value) = line.strip_prefix('%')?.split_at_checked(1)?;
            return (value.is_empty() || value.starts_with(SPACES)).then(|| (tag, value.trim()));
        }
        let line = if self == Self::Ris { line.trim_start() } else { line };
        // A word processor turns the hyphen into a dash.
        let (padded, value) = line.split_once(['-', '–', '—'])?;
        let tag = padded.trim_end_matches(SPACES);
        let is_tag = tag.starts_with(|c: char| c.is_ascii_uppercase())
            && tag.bytes().all(|b| b.is_ascii_uppercase() || b.is_ascii_digit());
        let fits = if self == Self::Ris {
            (2..=3).contains(&tag.len()) && padded.len() > tag.len()
        } else {
            (2..=4).contains(&tag.len()) && padded.len() >= 4
        };
        (is_tag && fits).then(|| (tag, value.trim()))
    }
}

pub fn read(text: &str, dialect: Dialect) -> Import {
    let mut import = Import::new(match dialect {
        Dialect::Ris => "RIS",
        Dialect::Nbib => "PubMed NBIB",
        Dialect::EndNote => "EndNote",
    });
    let (mut tags, mut start) = (Tags::default(), 0);
    for (number, line) in (1..).zip(text.lines()) {
        let is_first = Dialect::starting(line) == Some(dialect);
        match dialect.split(if is_first { line.trim_start() } else { line }) {
            Some(("ER", _)) if dialect == Dialect::Ris => {
                finish(&mut import, dialect, start, std::mem::take(&mut tags))
            }
            Some((tag, value)) => {
                if is_first && tags.0.iter().any(|(tag, _)| *tag == dialect.first_tag()) {
                    finish(&mut import, dialect, start, std::mem::take(&mut tags));
                }
                start = if tags.0.is_empty() { number } else { start };
                tags.0.push((tag, value.to_owned()));
            }
            None if line.trim().is_empty() => {}
            // Between records this is a banner, and inside one the last value running on.
            None => tags
                .0
                .last_mut()
                .into_iter()
                .for_each(|(_, value)| value.extend(["\n", line.trim()])),
        }
    }
    if dialect == Dialect::Ris && !tags.0.is_empty() {
        import.warn(start, "The last record has no ER line, so the file may be cut short.");
    }
    finish(&mut import, dialect, start, tags);
    import
}

fn finish(import: &mut Import, dialect: Dialect, line: usize, tags: Tags) {
    if tags.0.is_empty() {
        return;
    }
    let source = match dialect {
        Dialect::Ris => ris::source(&tags),
        Dialect::Nbib => nbib::source(&tags),
        Dialect::EndNote => endnote::source(tags),
    };
    if source.item.0.len() > 1 {
        import.add(source, Vec::new())
    } else {
        import.report_lost_entry(line, "This record has no title, author or other field.")
    }
}
