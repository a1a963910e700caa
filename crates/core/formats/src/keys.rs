//! Citation keys for a file: each source's own, made unique where it is not.

use std::collections::{BTreeMap, BTreeSet};

use sidenote_library::citation_key;
use sidenote_model::Source;

/// Hands out keys that differ even without regard to case, as BibTeX needs.
#[derive(Default)]
pub struct Keys {
    taken: BTreeSet<String>,
    /// How many suffixes of a key are used up, so that many repeats stay linear.
    tried: BTreeMap<String, usize>,
}

impl Keys {
    pub fn take(&mut self, source: &Source) -> String {
        let own =
            source.key.replace(|c: char| c.is_whitespace() || ",{}()\"#%~\\=".contains(c), "");
        let wanted = if own.is_empty() { citation_key::suggest(&source.item) } else { own };
        let tried = self.tried.entry(wanted.to_lowercase()).or_default();
        loop {
            let key = citation_key::candidate(&wanted, *tried);
            *tried += 1;
            if self.taken.insert(key.to_lowercase()) {
                return key;
            }
        }
    }
}
