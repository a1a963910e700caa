//! Sources, notes and text, packed for the tools that take Markdown.

use sidenote_browser::{Error, Result, call, store};
use sidenote_messages::capture::MarkdownFromHtml;
use sidenote_messages::cite::FormatEntry;
use sidenote_messages::connections::Provider;
use sidenote_messages::notes::RenderForCopy;
use sidenote_messages::send::Content;
use sidenote_model::item::without_markup;
use sidenote_model::source::Article;
use sidenote_model::{Note, Record, Source};
use sidenote_services::clip::Clip;

use super::Packed;
use super::parcel::Payload;

pub async fn pack(to: Provider, content: Content) -> Result<Vec<Packed>> {
    let mut clips = Vec::new();
    match content {
        Content::Sources(ids) | Content::Citation(ids) => {
            for source in super::sources(&ids).await? {
                clips.push(of_source(to, source).await?);
            }
        }
        Content::Note(id) => clips.push(of_note(to, &id).await?),
        Content::Text { title, markdown } => {
            clips.push(Clip { kind: "text".into(), title, markdown, ..Clip::default() })
        }
    }
    Ok(clips.into_iter().map(|clip| (clip.title.clone(), Payload::Clip(clip.into()))).collect())
}

/// Its whole saved text, or else its abstract, and then its notes.
async fn of_source(to: Provider, Record { id, data: source, .. }: Record<Source>) -> Result<Clip> {
    let article = store::get::<Article>(&id).await?.map(|article| article.data.markdown);
    let mut parts = Vec::from_iter(
        article.or_else(|| source.item.text("abstract").map(|text| without_markup(&text))),
    );
    let notes = store::notes_about(&id, source.item.text("URL").as_deref()).await?;
    parts.extend((!notes.is_empty()).then(|| "## Notes".into()));
    for note in notes {
        parts.extend((!note.data.title.is_empty()).then(|| format!("### {}", note.data.title)));
        parts.push(markdown_of(to, &note.id).await?);
    }
    Ok(Clip {
        kind: "source".into(),
        title: source.display_title(),
        markdown: parts.join("\n\n"),
        tags: source.tags.clone(),
        ..about(source).await
    })
}

async fn of_note(to: Provider, id: &str) -> Result<Clip> {
    let note = store::get::<Note>(id)
        .await?
        .ok_or_else(|| Error::new("There is nothing written here yet."))?
        .data;
    let subject = match store::get_many::<Source>(note.source.as_slice()).await?.pop() {
        Some(source) => about(source.data).await,
        None => Clip { url: note.url.clone(), ..Clip::default() },
    };
    Ok(Clip {
        kind: "note".into(),
        title: note.display_title(),
        markdown: markdown_of(to, id).await?,
        tags: note.tags,
        ..subject
    })
}

async fn about(source: Source) -> Clip {
    let item = source.item.clone();
    let url =
        item.text("URL").or_else(|| item.text("DOI").map(|doi| format!("https://doi.org/{doi}")));
    // A style that lists nothing for this source must not stop it from being sent.
    let citation = call(FormatEntry { source, style: None }).await.unwrap_or_default().text;
    Clip { url, item, citation, ..Clip::default() }
}

/// Nothing in Notion reads a citation key, so there a note goes with its citations formatted.
async fn markdown_of(to: Provider, note: &str) -> Result<String> {
    let copy = call(RenderForCopy { id: note.into() }).await?;
    let has_keys = copy.text.split([' ', '\n', '[', '-']).any(|word| word.starts_with('@'));
    if to == Provider::Notion && has_keys {
        call(MarkdownFromHtml { html: copy.html }).await
    } else {
        Ok(copy.text)
    }
}
