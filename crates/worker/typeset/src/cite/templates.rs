//! Templates that are still being built.

use sidenote_browser::{Result, clock};
use sidenote_csl::template;
use sidenote_messages::cite::{ExportTemplate, Formatted, PreviewTemplate};

use super::{entry, load};

pub async fn preview(
    PreviewTemplate { template, sources }: PreviewTemplate,
) -> Result<Vec<Formatted>> {
    let processor = load::from_template(&template).await?;
    Ok(sources
        .iter()
        .map(|source| entry::formatted(&entry::generate(&processor, source).body))
        .collect())
}

pub async fn export(ExportTemplate { id, template }: ExportTemplate) -> Result<String> {
    Ok(template::to_csl(&template, &id, &clock::today().to_string()))
}
