//! Progress, resuming and sessions.

use sidenote_anchor::Text;
use sidenote_browser::chrome::{session, tabs};
use sidenote_browser::clock::now;
use sidenote_browser::store::{self, Writer, local};
use sidenote_browser::{Error, Result, new_id};
use sidenote_library::revise::Edit;
use sidenote_library::{file_link, lookup};
use sidenote_messages::reader::{LAST_READ, OpenSource, ResumeSource};
use sidenote_model::note::Highlight;
use sidenote_model::reading::ReadingSession;
use sidenote_model::source::Progress;
use sidenote_model::{Entity, Id, Millis, Record, Source};

use crate::records;

const LONGEST_ANCHOR: usize = 200;
/// A page sends its last report as the tab moves on to the next.
const MOST_ADMITTED: usize = 2;
/// How long a page may take to load, and still be the one that was opened to resume.
const RESUME_WITHIN: Millis = 120_000;

pub fn address_of(source: &Source) -> Option<String> {
    let doi = || source.item.text("DOI").map(|doi| format!("https://doi.org/{doi}"));
    source.item.text("URL").or_else(|| source.addresses.last().cloned()).or_else(doi)
}

pub async fn open(OpenSource { id }: OpenSource) -> Result<()> {
    let url = store::get::<Source>(&id).await?.and_then(|source| address_of(&source.data));
    let url = url.ok_or_else(|| Error::new("This source has no address. Add its URL or DOI."))?;
    session::set(&resume_key(&id), &now()).await?;
    tabs::open_web(&url).await.map(drop)
}

pub async fn resume(ResumeSource { id }: ResumeSource) -> Result<()> {
    let progress = store::get::<Source>(&id).await?.and_then(|source| source.data.progress);
    // A web page's progress has the words at which reading stopped.
    let was_in_pdf = progress.is_some_and(|progress| progress.anchor.is_empty());
    let file = store::files_of(&id).await?.into_iter().find(|file| file.data.position.is_some());
    match file.filter(|_| was_in_pdf) {
        Some(file) => tabs::open_own(&file_link::reader(&file.data.hash, &id)).await,
        None => open(OpenSource { id }).await,
    }
}

pub async fn take_resumption(source: &Record<Source>) -> Result<Option<u8>> {
    let key = resume_key(&source.id);
    let Some(asked) = session::get::<Millis>(&key).await? else { return Ok(None) };
    session::remove(&key).await?;
    let percent = source.data.progress.as_ref().map(|progress| progress.percent);
    Ok(percent.filter(|percent| *percent > 0 && now() - asked < RESUME_WITHIN))
}

pub async fn locate(url: &str, text: &str) -> Result<Option<usize>> {
    let progress = store::source_at(url).await?.and_then(|source| source.data.progress);
    Ok(progress.and_then(|Progress { percent, anchor, .. }| {
        // The percentage chooses between places with the same words.
        let start = (text.encode_utf16().count() / 100 * usize::from(percent)) as u32;
        let words = Highlight { exact: anchor, start, ..Highlight::default() };
        Text::new(text).find(&words).map(|found| found.start)
    }))
}

/// Notes that this tab has shown a source, and so may report on the reading of it.
pub async fn allow_reading_reports(tab_id: i32, source: &str) -> Result<()> {
    let mut shown = shown_in(tab_id).await?;
    if shown.last().is_some_and(|last| last == source) {
        return Ok(());
    }
    shown.push(source.into());
    let latest = &shown[shown.len().saturating_sub(MOST_ADMITTED)..];
    session::set(&shown_key(tab_id), &latest).await
}

pub async fn check_admitted(tab_id: i32, source: &Id) -> Result<()> {
    let is_admitted = shown_in(tab_id).await?.contains(source);
    is_admitted.then_some(()).ok_or_else(|| Error::new("This tab has not shown that source."))
}

pub async fn scrolled(source: &str, percent: u8, anchor: &str) -> Result<()> {
    let Some(source) = store::get::<Source>(source).await? else { return Ok(()) };
    let anchor = anchor.chars().take(LONGEST_ANCHOR).collect();
    let progress = Progress { percent: percent.min(100), anchor, at: now() };
    local::set(LAST_READ, &source.id).await?;
    records::commit(vec![Edit::changing(&source, |source| source.progress = Some(progress))]).await
}

/// A page reports a session again and again as it grows, always with the same start.
pub async fn log(source: Id, started: Millis, millis: Millis) -> Result<()> {
    if millis < ReadingSession::SHORTEST || store::get::<Source>(&source).await?.is_none() {
        return Ok(());
    }
    let mut writer = Writer::begin().await?;
    let earlier = writer.plan.find(&lookup::of_source(ReadingSession::KIND, &source)).await?;
    let same = earlier.iter().find(|old: &&Record<ReadingSession>| old.data.started == started);
    let edit = match same {
        Some(same) => Edit::changing(same, |session| session.millis = session.millis.max(millis)),
        None => Edit::create(&new_id(), &ReadingSession { source, started, millis }),
    };
    writer.apply(edit).await?;
    writer.commit().await
}

fn resume_key(source: &str) -> String {
    format!("resume-{source}")
}

async fn shown_in(tab_id: i32) -> Result<Vec<Id>> {
    Ok(session::get(&shown_key(tab_id)).await?.unwrap_or_default())
}

fn shown_key(tab_id: i32) -> String {
    format!("shown-{tab_id}")
}
