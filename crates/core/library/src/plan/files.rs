//! What follows from a change to a file, to its source, or to a highlight in it.

use std::collections::{BTreeMap, BTreeSet};

use sidenote_model::file::{Attachment, Hash};
use sidenote_model::{Entity, Id, Note, Record, Source};

use super::{Plan, Records, Result, typed};
use crate::file_link::{SHORT_HASH, short_hash};
use crate::lookup;
use crate::page_number::{locator, printed_pages};

impl<R: Records> Plan<R> {
    /// A file's record, in the trash too. Of several, that of `source` or else a live one.
    pub async fn attachment(
        &mut self,
        hash: &str,
        source: Option<&str>,
    ) -> Result<Option<Record<Attachment>>> {
        let mut ranked = Vec::new();
        for file in self.find::<Attachment>(&lookup::users_of_content(hash)).await? {
            let owner = self.get::<Source>(&file.data.source).await?;
            let is_other = source.is_some_and(|source| source != file.data.source);
            let has_live_owner = owner.is_some_and(|owner| owner.is_live());
            ranked.push(((!has_live_owner, is_other, !file.is_live()), file));
        }
        Ok(ranked.into_iter().min_by_key(|(rank, _)| *rank).map(|(_, file)| file))
    }

    /// A source's files, trash included.
    pub async fn attachments_of(&mut self, source: &str) -> Result<Vec<Record<Attachment>>> {
        self.find(&lookup::of_source(Attachment::KIND, source)).await
    }

    pub async fn printed_pages(&mut self, file: &Attachment) -> Result<Vec<String>> {
        let source = self.get::<Source>(&file.source).await?;
        Ok(printed_pages(file, &source.map(|source| source.data.item).unwrap_or_default()))
    }

    /// The short hashes of the bytes that no record needs after this plan.
    pub async fn released_content(&mut self) -> Result<Vec<String>> {
        // Only erasing releases, as an image that is cut from a draft may be pasted back.
        let erased = self.changes().filter(|(_, after)| after.is_purged());
        let keys = erased.filter_map(|(before, _)| before).flat_map(|before| lookup::keys(before));
        let dropped: BTreeSet<_> = keys.filter(|key| key.starts_with(lookup::CONTENT)).collect();
        self.prefetch_lookups(dropped.iter().cloned()).await?;
        let mut released = Vec::new();
        for key in dropped {
            let hash = &key[lookup::CONTENT.len()..];
            // A shorter one, from a damaged record, would be the start of many files' hashes.
            if hash.len() == SHORT_HASH && self.find_any(&key).await?.is_empty() {
                released.push(hash.to_owned());
            }
        }
        Ok(released)
    }

    /// The sources that gain or lose a file's text by this plan.
    pub fn sources_with_other_files(&self) -> BTreeSet<Id> {
        let owner = |record: &Record| {
            typed::<Attachment>(record).filter(Record::is_live).map(|file| file.data.source)
        };
        let owners =
            self.changes().map(|(before, after)| [before.and_then(|it| owner(it)), owner(after)]);
        owners.filter(|[before, after]| before != after).flatten().flatten().collect()
    }

    /// Keeps each highlight's printed page in step with its file and its source.
    pub(super) async fn number_highlights(&mut self) -> Result<()> {
        for hash in self.files_to_number().await? {
            let mut pages_by_source = BTreeMap::new();
            for note in self.find::<Note>(&lookup::highlights_in(&hash)).await? {
                let source = &note.data.source;
                if !pages_by_source.contains_key(source) {
                    let pages = match self.attachment(&hash, source.as_deref()).await? {
                        Some(file) => Some(self.printed_pages(&file.data).await?),
                        None => None,
                    };
                    pages_by_source.insert(source.clone(), pages);
                }
                let known = pages_by_source[source].as_ref().zip(note.data.pdf_place());
                let Some((pages, place)) = known else { continue };
                let page = locator(pages, &place.areas);
                if page != place.printed_page {
                    let renumber = |note: &mut Note| {
                        let place = note.highlight.as_mut().and_then(|it| it.pdf.as_mut());
                        place.into_iter().for_each(|place| place.printed_page.clone_from(&page));
                    };
                    self.adjust(&note.id, renumber).await?;
                }
            }
        }
        Ok(())
    }

    async fn files_to_number(&mut self) -> Result<BTreeSet<Hash>> {
        let (mut hashes, mut sources) = (BTreeSet::new(), Vec::new());
        for (before, after) in self.changes() {
            let differs = |pointers: &[&str]| {
                let old = |pointer| before.and_then(|before| before.data.pointer(pointer));
                pointers.iter().any(|pointer| old(pointer) != after.data.pointer(pointer))
            };
            let hash = match after.kind.as_str() {
                Note::KIND if differs(&["/source", "/highlight/pdf"]) => "/highlight/pdf/file",
                Attachment::KIND if differs(&["/source", "/labels", "/pages", "/correction"]) => {
                    "/hash"
                }
                Source::KIND if before.is_some() && differs(&["/item/page"]) => {
                    sources.push(after.id.clone());
                    continue;
                }
                _ => continue,
            };
            let hash = after.data.pointer(hash).and_then(|hash| hash.as_str());
            hashes.extend(hash.map(|hash| short_hash(hash).to_owned()));
        }
        self.prefetch_lookups(sources.iter().map(|id| lookup::of_source(Attachment::KIND, id)))
            .await?;
        for source in sources {
            let files = self.attachments_of(&source).await?;
            hashes.extend(files.iter().map(|file| short_hash(&file.data.hash).to_owned()));
        }
        Ok(hashes)
    }
}
