//! The stack of segments, in which a record's newest entry hides its older ones.

use std::collections::HashMap;

use sidenote_model::Id;

use crate::document::{Document, Entry, Kind};
use crate::segment::Segment;

/// Segments stop merging at this size, which bounds the work that one change can cause.
const FULL_BYTES: usize = 4_000_000;

#[derive(Default)]
pub struct Index {
    pub(crate) layers: Vec<Layer>,
    /// Where each record's newest entry is, as (layer, number).
    newest: HashMap<Id, (usize, usize)>,
}

pub(crate) struct Layer {
    /// Unique among the segments that this index has had, and so a name to store it under.
    pub serial: u32,
    pub segment: Segment,
    pub is_hidden: Vec<bool>,
}

impl Index {
    /// From what [`Index::segments`] gave, in the same order.
    pub fn from_segments(segments: impl IntoIterator<Item = (u32, Segment)>) -> Self {
        let mut index = Self::default();
        segments.into_iter().for_each(|(serial, segment)| index.push(serial, segment));
        index
    }

    pub fn segments(&self) -> impl Iterator<Item = (u32, &Segment)> {
        self.layers.iter().map(|layer| (layer.serial, &layer.segment))
    }

    pub fn update(&mut self, documents: Vec<Document>) {
        if documents.is_empty() {
            return;
        }
        let serial = self.layers.last().map_or(0, |layer| layer.serial + 1);
        self.push(serial, Segment::build(documents));
        while let [.., older, newer] = &self.layers[..]
            && older.live_size() <= FULL_BYTES.min(newer.segment.size() * 2)
        {
            let (parts, is_bottom) = ([older, newer], self.layers.len() == 2);
            let merged = Segment::merge(parts.map(|part| &part.segment), |part, number| {
                let has_nothing_to_hide =
                    is_bottom && parts[part].segment.entries[number].kind == Kind::Removed;
                !parts[part].is_hidden[number] && !has_nothing_to_hide
            });
            for layer in self.layers.split_off(self.layers.len() - 2) {
                layer.segment.entries.iter().for_each(|entry| _ = self.newest.remove(&entry.id));
            }
            self.push(serial, merged);
        }
    }

    /// Every source and note.
    pub fn entries(&self) -> impl Iterator<Item = &Entry> {
        self.layers
            .iter()
            .flat_map(|layer| (0..layer.is_hidden.len()).filter_map(|number| layer.entry(number)))
    }

    fn push(&mut self, serial: u32, segment: Segment) {
        let top = self.layers.len();
        let ids: Vec<_> = segment.entries.iter().map(|entry| entry.id.clone()).collect();
        self.layers.push(Layer { serial, is_hidden: vec![false; ids.len()], segment });
        self.newest.reserve(ids.len());
        for (number, id) in ids.into_iter().enumerate() {
            if let Some((layer, older)) = self.newest.insert(id, (top, number)) {
                self.layers[layer].is_hidden[older] = true;
            }
        }
    }
}

impl Layer {
    pub fn entry(&self, number: usize) -> Option<&Entry> {
        self.segment
            .entries
            .get(number)
            .filter(|entry| !self.is_hidden[number] && entry.kind != Kind::Removed)
    }

    fn live_size(&self) -> usize {
        let shown = self.is_hidden.iter().filter(|is_hidden| !**is_hidden).count();
        self.segment.size() / self.is_hidden.len().max(1) * shown
    }
}
