//! A preprint's own arXiv id, as opposed to those that it cites.

use sidenote_model::identifier;

use crate::file::Metadata;
use crate::text::Page;

pub fn own(metadata: &Metadata, pages: &[Page]) -> Option<String> {
    let stamped = pages.iter().take(2).find_map(|page| {
        let sideways = page.sideways.iter().filter_map(|text| stamp(text));
        // Upright and in small type, the same words are a reference.
        let large = page.lines.iter().filter(|line| line.size > 1.3 * page.body_size);
        sideways.chain(large.filter_map(|line| stamp(&line.text))).next()
    });
    stamped.or_else(|| metadata.arxiv.clone())
}

/// The year of the first version, with which every id starts.
pub fn year(id: &str) -> Option<i32> {
    let year: i32 = id.rsplit('/').next()?.get(..2)?.parse().ok()?;
    Some(year + if id.contains('/') && year > 90 { 1900 } else { 2000 })
}

/// Reads "arXiv:2101.00001v2 [cs.CV] 2 Mar 2022".
fn stamp(text: &str) -> Option<String> {
    identifier::arxiv(text.strip_prefix("arXiv:")?.split_whitespace().next()?)
}
