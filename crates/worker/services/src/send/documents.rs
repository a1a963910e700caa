//! Citations and bibliographies for Google documents.

use sidenote_browser::chrome::tabs;
use sidenote_browser::store::{self, local};
use sidenote_browser::{Error, Result, call, http};
use sidenote_library::recapture::add_missing;
use sidenote_messages::cite::{Document, FormatDocument};
use sidenote_messages::connections::Provider;
use sidenote_model::citation::{Cite, Cluster, Span};
use sidenote_model::{Id, Record, Source};
use sidenote_services::google_docs::{self, edits};
use sidenote_services::http::encode;

use super::Packed;
use super::parcel::{Payload, Receipt};
use crate::connections::{self, google};
use crate::word_counts;

/// The document at an address, or else those that are open or followed, as (id, title).
pub async fn targets(query: &str) -> Result<Vec<(String, String)>> {
    if let Some(id) = google_docs::id_in(query) {
        return Ok(vec![(id.into(), "The document at this address".into())]);
    }
    let open = tabs::all().await?.into_iter().filter_map(|tab| {
        Some((
            google_docs::id_in(&tab.url)?.into(),
            tab.title.trim_end_matches(" - Google Docs").into(),
        ))
    });
    let mut targets: Vec<(String, String)> = Vec::new();
    for (id, title) in open.chain(
        word_counts::followed().await?.into_iter().map(|document| (document.id, document.title)),
    ) {
        if title.to_lowercase().contains(&query.trim().to_lowercase())
            && targets.iter().all(|(known, _)| *known != id)
        {
            targets.push((id, title));
        }
    }
    Ok(targets)
}

pub async fn citation(document: &str, sources: Vec<Record<Source>>) -> Result<Packed> {
    let title = format!(
        "Citation of {}",
        sources.iter().map(|source| source.data.display_title()).collect::<Vec<_>>().join("; ")
    );
    let mut cited = cited_in(document).await?;
    let mut formatted = format(&cited, &sources, true).await?;
    add_missing(&mut cited, &sources.into_iter().map(|source| source.id).collect::<Vec<_>>());
    local::set(&cited_key(document), &cited).await?;
    let citation = formatted.citations.pop().unwrap_or_default();
    Ok((title, Payload::Citation(filled(citation.note.unwrap_or(citation.in_text).spans)?)))
}

pub async fn bibliography(document: &str, sources: Vec<Record<Source>>) -> Result<Packed> {
    let Document { entries, layout, .. } =
        format(&cited_in(document).await?, &sources, false).await?;
    let title = format!(
        "Bibliography of {} source{}",
        entries.len(),
        if entries.len() == 1 { "" } else { "s" }
    );
    let (plain, mut spans) =
        (|text: &str| Span { text: text.into(), ..Span::default() }, Vec::new());
    for entry in entries {
        spans.extend((!spans.is_empty()).then(|| plain("\n")));
        spans.extend(
            entry.label.into_iter().flat_map(|label| label.spans.into_iter().chain([plain("\t")])),
        );
        spans.extend(entry.body.spans);
    }
    Ok((
        title,
        Payload::Bibliography {
            spans: filled(spans)?,
            hanging_indent: layout.hanging_indent || layout.second_field_align,
        },
    ))
}

pub async fn cite(id: &str, document: &str, spans: &[Span]) -> sidenote_services::Result<Receipt> {
    edit(document, |content| edits::citation(content, id, spans)).await
}

pub async fn list(
    document: &str,
    spans: &[Span],
    hanging_indent: bool,
) -> sidenote_services::Result<Receipt> {
    edit(document, |content| edits::bibliography(content, spans, hanging_indent)).await
}

async fn edit(
    document: &str,
    plan: impl Fn(&google_docs::Document) -> Vec<serde_json::Value>,
) -> sidenote_services::Result<Receipt> {
    google::authorised(async |token| {
        google_docs::edit(&http::client(), token, document, &plan).await
    })
    .await?;
    Ok(Receipt { link: Some(google_docs::address_of(document)), remark: None })
}

/// In a numbered style, the works that were cited `earlier` keep their numbers, and so are listed.
async fn format(earlier: &[Id], chosen: &[Record<Source>], is_citation: bool) -> Result<Document> {
    let request = |all: &[Record<Source>], leading: usize| {
        let places =
            chosen.iter().filter_map(|source| all.iter().position(|other| other.id == source.id));
        let own = Cluster::of(places.map(Cite::of).collect());
        let lead = (leading > 0).then(|| Cluster::of((0..leading).map(Cite::of).collect()));
        let sources = all.iter().map(|source| source.data.clone()).collect();
        call(FormatDocument {
            sources,
            clusters: lead.into_iter().chain(is_citation.then_some(own)).collect(),
            style: None,
        })
    };
    let alone = request(chosen, 0).await?;
    if earlier.is_empty() || alone.entries.iter().all(|entry| entry.label.is_none()) {
        return Ok(alone);
    }
    let mut all = store::get_many::<Source>(earlier).await?;
    let leading = all.len();
    all.extend(chosen.iter().filter(|source| !earlier.contains(&source.id)).cloned());
    request(&all, leading).await
}

fn filled(spans: Vec<Span>) -> Result<Vec<Span>> {
    let has_text = spans.iter().any(|span| !span.text.trim().is_empty());
    if has_text {
        Ok(spans)
    } else {
        Err(Error::new("The default style writes nothing for this. Choose another style."))
    }
}

/// In the order in which they were first sent.
async fn cited_in(document: &str) -> Result<Vec<Id>> {
    Ok(local::get(&cited_key(document)).await?.unwrap_or_default())
}

fn cited_key(document: &str) -> String {
    connections::cache_key(Provider::GoogleDocs, &format!("cited/{}", encode(document)))
}
