//! Reading and saving a tab.

use sidenote_browser::{Error, Result, call, clock, log_error, store};
use sidenote_extract::Content;
use sidenote_messages::capture::{PageContent, ReadReferences, ReadTab, SaveTab};
use sidenote_messages::store::{AddSources, Added, IfKnown};
use sidenote_model::source::Article;
use sidenote_model::{Id, Reference, Source};

use crate::snapshot::Snapshot;

pub async fn read(ReadTab { tab_id }: ReadTab) -> Result<PageContent> {
    let source = Snapshot::of(tab_id).await.and_then(|snapshot| source(&snapshot));
    Ok(source.map_or_else(
        |error| PageContent::Unreadable(error.0),
        |source| PageContent::Source(source.into()),
    ))
}

pub async fn save(SaveTab { tab_id }: SaveTab) -> Result<Added> {
    let snapshot = Snapshot::of(tab_id).await?;
    let added = call(AddSources { sources: vec![source(&snapshot)?], known: IfKnown::Refresh })
        .await?
        .pop();
    let added = added.ok_or_else(|| Error::new("The source could not be stored."))?;
    let id = added.record.id.clone();
    wasm_bindgen_futures::spawn_local(async move {
        log_error(keep_text(&id, &snapshot).await);
    });
    Ok(added)
}

pub async fn references(ReadReferences { tab_id }: ReadReferences) -> Result<Vec<Reference>> {
    Ok(Snapshot::of(tab_id).await?.page().references())
}

fn source(snapshot: &Snapshot) -> Result<Source> {
    let (Content::Work(mut source) | Content::Listing { page: Some(mut source), .. }) =
        snapshot.page().content()
    else {
        return Err(Error::new(
            "This is a search page, not a source. Save its results from the panel.",
        ));
    };
    source.item.set_date("accessed", Some(clock::today()));
    Ok(source)
}

/// Finding the article takes longer than all the rest, so it waits until the user has been told.
async fn keep_text(id: &Id, snapshot: &Snapshot) -> Result<()> {
    clock::sleep(200).await;
    let markdown = snapshot.page().into_markdown();
    store::update::<Article>(id, |article| {
        // A paywall or an abstract page must not replace the full text.
        if markdown.len() * 2 > article.markdown.len() {
            article.markdown = markdown;
        }
    })
    .await
}
