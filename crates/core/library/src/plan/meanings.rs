//! Which work a note means by a key, and keeping that when keys change hands.

use std::collections::{BTreeMap, BTreeSet};

use sidenote_model::{Id, Note, Source};

use super::{Plan, Records, Result, key, typed};
use crate::{lookup, mentions};

/// The source that each key, in lower case, cites in some library at some time.
pub type Meanings = BTreeMap<String, Id>;

/// The key to write in place of each key in lower case.
pub type Renames = BTreeMap<String, String>;

/// In lower case.
pub fn cited_keys(note: &Note) -> impl Iterator<Item = String> {
    let mentions = note.texts().flat_map(|text| mentions::all(text));
    mentions.filter_map(|mention| Some(mention.strip_prefix('@')?.to_owned()))
}

pub fn rename_keys(note: &mut Note, renames: &Renames) {
    for text in note.texts_mut().filter(|_| !renames.is_empty()) {
        *text = mentions::rename_keys(text, |key, _| renames.get(&key.to_lowercase()).cloned());
    }
}

impl<R: Records> Plan<R> {
    /// Every key that a note cites, in lower case. Notes in the trash count, as they can come back.
    pub(crate) async fn cited_keys(&mut self) -> Result<BTreeSet<String>> {
        Ok(self.all::<Note>().await?.iter().flat_map(|note| cited_keys(&note.data)).collect())
    }

    /// Of the keys that notes cite.
    pub(crate) async fn meanings(&mut self) -> Result<Meanings> {
        let keys = self.cited_keys().await?;
        self.meanings_of(keys).await
    }

    pub(crate) async fn meanings_of(&mut self, keys: BTreeSet<String>) -> Result<Meanings> {
        self.prefetch_lookups(keys.iter().map(|key| lookup::source_with_key(key))).await?;
        let mut meanings = Meanings::new();
        for key in keys {
            let holder = self.holders(&key).await?.into_iter().next();
            meanings.extend(holder.map(|holder| (key, holder.record.1)));
        }
        Ok(meanings)
    }

    /// What text written with these meanings must change in order to cite the same works now.
    /// A key that is free needs no change: it becomes an alias of its work.
    pub(crate) async fn renames_for(&mut self, meanings: &Meanings) -> Result<Renames> {
        self.prefetch_lookups(meanings.keys().map(|key| lookup::source_with_key(key))).await?;
        let mut renames = Renames::new();
        for (key, id) in meanings {
            let Some(mut meant) = self.successor(id).await? else { continue };
            match self.holders(key).await?.first() {
                Some(holder) if holder.id() == meant.id() => {}
                Some(holder) if self.was_merged_into(holder.id(), id).await? => {}
                Some(_) => _ = renames.insert(key.clone(), meant.source.key),
                None => {
                    meant.source.add_alias(key);
                    self.set_keys(&meant.record, &meant.source).await?;
                }
            }
        }
        Ok(renames)
    }

    /// Before this plan. A duplicate that is separated again has its own citations back.
    async fn was_merged_into(&mut self, duplicate: &str, kept: &str) -> Result<bool> {
        let before = self.before(&key::<Source>(duplicate)).and_then(|it| typed::<Source>(it));
        Ok(match before.and_then(|before| before.data.merged_into) {
            Some(into) => {
                into == kept || self.successor(&into).await?.is_some_and(|it| it.id() == kept)
            }
            None => false,
        })
    }

    /// Answers with how many notes it changed.
    pub(crate) async fn rename_in_notes(&mut self, renames: &Renames) -> Result<usize> {
        if renames.is_empty() {
            return Ok(0);
        }
        let mut count = 0;
        for note in self.all::<Note>().await? {
            if cited_keys(&note.data).any(|key| renames.contains_key(&key)) {
                count +=
                    usize::from(self.adjust(&note.id, |note| rename_keys(note, renames)).await?);
            }
        }
        Ok(count)
    }
}
