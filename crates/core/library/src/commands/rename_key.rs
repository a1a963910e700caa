//! Changing a citation key, in the source and in every note that cites it.

use sidenote_model::Source;
use sidenote_model::source::is_same_key;

use crate::plan::{Error, Plan, Records, Result};
use crate::same_work::{self, Sameness};
use crate::{citation_key, mentions};

pub async fn rename(plan: &mut Plan<impl Records>, id: &str, key: &str) -> Result<usize> {
    citation_key::validate(key).map_err(Error::InvalidKey)?;
    // Notes are rewritten with it, and Markdown ends a key at a second punctuation mark.
    if mentions::all(&format!("[@{key}]")) != [mentions::of_key(key)] {
        let reason = format!("A note could not cite “{key}”. Use less punctuation in the key.");
        return Err(Error::InvalidKey(reason));
    }
    let source = plan.live::<Source>(id).await?.data;
    for other in plan.holders(key).await?.iter().filter(|holder| holder.id() != id) {
        let title = other.source.display_title();
        match (other.is_live, other.is_retired()) {
            (true, _) => return Err(Error::KeyTaken(title)),
            (false, false) => return Err(Error::KeyInTrash(title)),
            _ if same_work::compare(&other.source, &source) == Sameness::Same => {}
            _ if !plan.cited_keys().await?.contains(&key.to_lowercase()) => {
                plan.release(other, key).await?;
            }
            _ => return Err(Error::KeyRetired(title)),
        }
    }
    let rename = |source: &mut Source| {
        let old = std::mem::replace(&mut source.key, key.into());
        source.other_keys.retain(|other| !is_same_key(other, key));
        if !old.is_empty() {
            source.add_alias(&old);
        }
    };
    plan.edit(id, rename).await?;
    plan.rename_in_notes(&[(source.key.to_lowercase(), key.to_owned())].into()).await
}
