//! An immutable index of some documents, in a form that loads without being rebuilt.

use std::collections::HashMap;
use std::hash::{BuildHasherDefault, Hasher};

use serde::{Deserialize, Serialize};

use crate::document::{AUTHOR_MARK, Document, Entry};
use crate::postings::{Postings, Writer};
use crate::words;

#[derive(Default, Serialize, Deserialize)]
pub struct Segment {
    pub(crate) entries: Vec<Entry>,
    /// The terms in order, run together.
    terms: String,
    /// For each term, where it ends in `terms`, and where its documents and positions end in `bytes`.
    ends: Vec<[u32; 3]>,
    #[serde(skip)]
    bytes: Vec<u8>,
}

impl Segment {
    pub fn build(documents: Vec<Document>) -> Self {
        let mut builder = Builder::default();
        let mut segment = Self::default();
        for (number, document) in documents.into_iter().enumerate() {
            builder.add(number as u32, &document);
            segment.entries.push(document.entry);
        }
        let mut terms: Vec<_> = builder.numbers.into_iter().collect();
        terms.sort_unstable();
        terms.iter().for_each(|(term, number)| segment.push(term, &builder.terms[*number].0));
        segment
    }

    /// One segment of the entries that `keep` allows, which is given each one's part and number.
    pub(crate) fn merge(parts: [&Self; 2], keep: impl Fn(usize, usize) -> bool) -> Self {
        let mut merged = Self::default();
        let new_numbers = [0, 1].map(|part| {
            let renumber = |(number, entry): (usize, &Entry)| {
                keep(part, number).then(|| {
                    merged.entries.push(entry.clone());
                    merged.entries.len() as u32 - 1
                })
            };
            parts[part].entries.iter().enumerate().map(renumber).collect::<Vec<_>>()
        });
        let mut next = [0, 0];
        while let Some(term) = (0..2).filter_map(|part| parts[part].term(next[part])).min() {
            let mut writer = Writer::default();
            for part in 0..2 {
                if parts[part].term(next[part]) != Some(term) {
                    continue;
                }
                for ((document, weight), positions) in
                    parts[part].postings(next[part]).occurrences()
                {
                    if let Some(Some(number)) = new_numbers[part].get(document as usize) {
                        writer.positions.extend_from_slice(positions);
                        writer.end_document(*number, weight);
                    }
                }
                next[part] += 1;
            }
            if !writer.documents.is_empty() {
                merged.push(term, &writer);
            }
        }
        merged
    }

    pub fn to_bytes(&self) -> Vec<u8> {
        let mut bytes = postcard::to_allocvec(self).unwrap_or_default();
        bytes.extend_from_slice(&self.bytes);
        bytes
    }

    /// `None` when the bytes are damaged.
    pub fn from_bytes(bytes: &[u8]) -> Option<Self> {
        let (segment, rest) = postcard::take_from_bytes::<Self>(bytes).ok()?;
        let is_whole = segment.ends.last().map_or(0, |ends| ends[2] as usize) == rest.len();
        is_whole.then(|| Self { bytes: rest.to_vec(), ..segment })
    }

    pub(crate) fn size(&self) -> usize {
        self.bytes.len() + self.entries.len() * 100
    }

    pub(crate) fn term(&self, number: usize) -> Option<&str> {
        let end = self.ends.get(number)?[0];
        self.terms.get(self.ends_before(number)[0] as usize..end as usize)
    }

    /// The terms that start so, each with its number.
    pub(crate) fn terms_from<'a>(
        &'a self,
        prefix: &'a str,
    ) -> impl Iterator<Item = (usize, &'a str)> {
        let (mut low, mut high) = (0, self.ends.len());
        while low < high {
            let middle = (low + high) / 2;
            if self.term(middle) < Some(prefix) { low = middle + 1 } else { high = middle }
        }
        (low..).map_while(move |number| {
            Some((number, self.term(number).filter(|term| term.starts_with(prefix))?))
        })
    }

    pub(crate) fn postings(&self, term: usize) -> Postings<'_> {
        let [_, middle, end] = self.ends[term];
        let part =
            |from: u32, to: u32| self.bytes.get(from as usize..to as usize).unwrap_or_default();
        Postings {
            documents: part(self.ends_before(term)[2], middle),
            positions: part(middle, end),
        }
    }

    fn ends_before(&self, term: usize) -> [u32; 3] {
        term.checked_sub(1).map_or([0; 3], |before| self.ends[before])
    }

    fn push(&mut self, term: &str, postings: &Writer) {
        self.terms.push_str(term);
        self.bytes.extend_from_slice(&postings.documents);
        let middle = self.bytes.len();
        self.bytes.extend_from_slice(&postings.positions);
        self.ends.push([self.terms.len(), middle, self.bytes.len()].map(|end| end as u32));
    }
}

#[derive(Default)]
struct Builder {
    numbers: HashMap<String, usize, BuildHasherDefault<Fnv>>,
    /// Each term's postings, and its weighted count in the document being added.
    terms: Vec<(Writer, f32)>,
}

impl Builder {
    fn add(&mut self, document_number: u32, document: &Document) {
        let mut used = Vec::new();
        let mut position = 0;
        for (weight, text) in &document.texts {
            // As in BM25, a word counts for less in a long text.
            let weight = weight / (0.6 + text.len() as f32 / 2500.0).sqrt();
            words::each(text, |word, _| {
                position += 1;
                self.count(word, position, weight, &mut used);
            });
            // So that no phrase runs from one field into the next.
            position += 1;
        }
        words::each(&document.authors, |word, _| {
            position += 1;
            self.count(&format!("{AUTHOR_MARK}{word}"), position, 6.0, &mut used);
        });
        for number in used {
            let (writer, count) = &mut self.terms[number];
            writer.end_document(document_number, (254.0 * *count / (*count + 4.0)) as u8 + 1);
            *count = 0.0;
        }
    }

    fn count(&mut self, term: &str, position: u32, weight: f32, used: &mut Vec<usize>) {
        let number = self.numbers.get(term).copied().unwrap_or_else(|| {
            self.numbers.insert(term.into(), self.terms.len());
            self.terms.push(Default::default());
            self.terms.len() - 1
        });
        let (writer, count) = &mut self.terms[number];
        if *count == 0.0 {
            used.push(number);
        }
        writer.add_position(position);
        *count += weight;
    }
}

/// On short words this is several times quicker than the standard hasher.
#[derive(Default)]
struct Fnv(u32);

impl Hasher for Fnv {
    fn write(&mut self, bytes: &[u8]) {
        self.0 = bytes
            .iter()
            .fold(self.0, |hash, byte| (hash ^ u32::from(*byte)).wrapping_mul(0x0100_0193));
    }

    fn finish(&self) -> u64 {
        let mixed = u64::from(self.0).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        mixed ^ (mixed >> 32)
    }
}
