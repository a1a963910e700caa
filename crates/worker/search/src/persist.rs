//! The index between the worker's lives: its segments, and a list of them that is written last.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};
use sidenote_browser::Result;
use sidenote_browser::store::{changes, local};
use sidenote_search::{FORMAT, Index, Segment};

use crate::indexer::Indexer;

const PREFIX: &str = "search/";
const CONTENTS: &str = "search/contents";

/// The serial numbers of the segments in storage, oldest first.
pub type Saved = Vec<u32>;

#[derive(Serialize, Deserialize)]
struct Contents {
    format: u32,
    position: Option<changes::Position>,
    backlog: BTreeSet<String>,
    segments: Saved,
}

/// `None` when there is no usable index.
pub async fn load() -> Result<Option<Indexer>> {
    let contents = local::get::<Contents>(CONTENTS).await.ok().flatten();
    let Some(contents) = contents.filter(|contents| contents.format == FORMAT) else {
        return Ok(None);
    };
    let mut segments = Vec::new();
    for serial in &contents.segments {
        let bytes = local::get_bytes(&segment_key(*serial)).await.ok().flatten();
        let Some(segment) = bytes.and_then(|bytes| Segment::from_bytes(&bytes)) else {
            return Ok(None);
        };
        segments.push((*serial, segment));
    }
    let Contents { position, backlog, segments: saved, .. } = contents;
    Ok(Some(Indexer {
        index: Index::from_segments(segments),
        position,
        backlog,
        saved,
        ..Indexer::default()
    }))
}

pub async fn save(indexer: &mut Indexer) -> Result<()> {
    indexer.unsaved = 0;
    if indexer.saved.is_empty() {
        local::remove_all(PREFIX).await?;
    }
    for (serial, segment) in
        indexer.index.segments().filter(|(serial, _)| !indexer.saved.contains(serial))
    {
        local::set_bytes(&segment_key(serial), &segment.to_bytes()).await?;
    }
    let segments = indexer.index.segments().map(|(serial, _)| serial).collect();
    let contents = Contents {
        format: FORMAT,
        position: indexer.position,
        backlog: indexer.backlog.clone(),
        segments,
    };
    local::set(CONTENTS, &contents).await?;
    for serial in std::mem::replace(&mut indexer.saved, contents.segments) {
        if !indexer.saved.contains(&serial) {
            local::remove(&segment_key(serial)).await?;
        }
    }
    Ok(())
}

fn segment_key(serial: u32) -> String {
    format!("{PREFIX}{serial}")
}
