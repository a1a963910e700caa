//! The content scripts' requests. Each is answered for the sender's own page alone.

use serde_json::{Value, json};
use sidenote_browser::chrome::clipboard;
use sidenote_browser::{Result, store};
use sidenote_library::address::{passage_link, site, without_tracking};
use sidenote_messages::page::{Mark, PageState, ReaderRequest};
use sidenote_messages::reader::{FromReader, OnPage, PAINTED};
use sidenote_messages::settings::Settings;

use super::highlights::{self, describe};
use super::{frames, reading};

pub async fn answer(FromReader { tab_id, url, request }: FromReader) -> Result<Value> {
    Ok(match request {
        ReaderRequest::State => json!(state(tab_id, &url).await?),
        ReaderRequest::Locate { text } => json!(highlights::locate(&url, &text).await?),
        ReaderRequest::Painted => json!(store::changes::announce_topic(PAINTED)?),
        ReaderRequest::Describe(passage) => json!(describe(&passage)?),
        ReaderRequest::Highlight { passage, color } => {
            let id = highlights::create(&url, &passage, color).await?;
            json!(highlights::give_source(tab_id, &id).await?)
        }
        ReaderRequest::StartNote(passage) => {
            let highlight = describe(&passage)?;
            let (id, is_new) = match highlights::same_as(&url, &highlight).await? {
                Some(same) => (same.id, false),
                None => (highlights::add(&url, highlight).await?, true),
            };
            json!(frames::for_note(tab_id, id, is_new).await?)
        }
        ReaderRequest::OpenNote { id } => {
            highlights::check_on_page(&url, &id).await?;
            json!(frames::for_note(tab_id, id, false).await?)
        }
        ReaderRequest::FrameLoaded { ticket } => json!(frames::loaded(tab_id, &ticket).await?),
        ReaderRequest::KeepNote { ticket } => json!(frames::keep_note(&ticket).await?),
        ReaderRequest::StartCiting => json!(frames::for_citing(&url).await?),
        ReaderRequest::Copy(passage) => {
            json!(clipboard::copy(&describe(&passage)?.exact, None).await?)
        }
        ReaderRequest::CopyLink(passage) => {
            let link = passage_link(&without_tracking(&url), &describe(&passage)?);
            json!(clipboard::copy(&link, None).await?)
        }
        ReaderRequest::HideToolbar { everywhere } => json!(hide_toolbar(&url, everywhere).await?),
        ReaderRequest::LocateProgress { text } => json!(reading::locate(&url, &text).await?),
        ReaderRequest::Scrolled { source, percent, anchor } => {
            reading::check_admitted(tab_id, &source).await?;
            json!(reading::scrolled(&source, percent, &anchor).await?)
        }
        ReaderRequest::Read { source, started, millis } => {
            reading::check_admitted(tab_id, &source).await?;
            json!(reading::log(source, started as i64, millis as i64).await?)
        }
    })
}

async fn state(tab_id: i32, url: &str) -> Result<PageState> {
    let (settings, source) = (store::settings::<OnPage>().await?, store::source_at(url).await?);
    let notes = highlights::on_page_of(url, source.as_ref().map(|source| &*source.id)).await?;
    let marks = notes.into_iter().filter_map(|note| {
        let has_note = !note.data.body.trim().is_empty();
        Some(Mark { id: note.id, color: note.data.highlight?.color, has_note })
    });
    let resume_percent = match &source {
        Some(source) => {
            reading::allow_reading_reports(tab_id, &source.id).await?;
            reading::take_resumption(source).await?
        }
        None => None,
    };
    Ok(PageState {
        source: source.map(|source| source.id),
        has_toolbar: settings.has_toolbar_at(url),
        has_edge_button: settings.has_edge_button,
        marks: marks.collect(),
        resume_percent,
    })
}

async fn hide_toolbar(url: &str, everywhere: bool) -> Result<()> {
    store::update(OnPage::ID, |settings: &mut OnPage| match site(url).filter(|_| !everywhere) {
        Some(site) if settings.sites_without_toolbar.contains(&site) => {}
        Some(site) => settings.sites_without_toolbar.push(site),
        None => settings.has_toolbar = false,
    })
    .await
}
