//! Copying citations, which also keeps them in the history.

use sidenote_browser::copied;
use sidenote_messages::cite::{FormatWorksCited, Formatted};

use crate::prelude::*;

pub const WORKS_CITED: &str = "Works Cited";

/// Copies a citation, says so, and keeps it. `form` is "Footnote", say.
pub async fn copy_citation(form: &str, citation: Formatted) -> Result<()> {
    toast::copy(form, &citation.text, Some(&citation.html)).await?;
    copied::keep(form, citation).await
}

/// Copies their bibliography in the default style.
pub async fn copy_works_cited(sources: Vec<Source>) -> Result<()> {
    if sources.is_empty() {
        return Err(Error::new("There are no sources to list."));
    }
    let retracted = sources.iter().filter(|source| source.is_retracted).count();
    copy_citation(WORKS_CITED, call(FormatWorksCited { sources, style: None }).await?.formatted)
        .await?;
    match retracted {
        0 => Ok(()),
        _ => Err(Error(format!(
            "The list that was copied has {}.",
            text::count(retracted, "retracted work")
        ))),
    }
}

pub async fn copy_works_cited_of(ids: impl Future<Output = Result<Vec<Id>>>) -> Result<()> {
    copy_works_cited(sources_with_ids(&ids.await?).await?).await
}

pub async fn sources_with_ids(ids: &[Id]) -> Result<Vec<Source>> {
    Ok(store::get_many::<Source>(ids).await?.into_iter().map(|record| record.data).collect())
}
