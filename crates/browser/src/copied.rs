//! The history of copied citations, which the panel and the shortcut both add to.

use sidenote_library::revise::Edit;
use sidenote_messages::Result;
use sidenote_messages::cite::Formatted;
use sidenote_model::Record;
use sidenote_model::citation::CopiedCitation;

use crate::{new_id, store};

const MOST_KEPT: usize = 200;
/// A whole library's bibliography is quicker to make again than to keep.
const LONGEST_BYTES: usize = 50_000;

pub async fn keep(form: &str, Formatted { text, html }: Formatted) -> Result<()> {
    if text.len() > LONGEST_BYTES {
        return Ok(());
    }
    let earlier = newest_first().await?;
    let dropped = earlier
        .iter()
        .enumerate()
        .filter(|(index, old)| index + 1 >= MOST_KEPT || old.data.text == text);
    let mut edits: Vec<_> =
        dropped.flat_map(|(_, old)| store::erase::<CopiedCitation>(&old.id)).collect();
    edits.push(Edit::create(&new_id(), &CopiedCitation { text, html, form: form.into() }));
    store::write(edits).await
}

pub async fn newest_first() -> Result<Vec<Record<CopiedCitation>>> {
    Ok(store::all().await?.into_iter().rev().collect())
}
