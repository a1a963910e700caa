//! Words a day, and the reminders of a timed session.

use sidenote_browser::Result;
use sidenote_browser::chrome::{alarms, notifications};
use sidenote_browser::clock::{now, today};
use sidenote_browser::store::{self, Writer, local};
use sidenote_editing::count;
use sidenote_library::revise::Edit;
use sidenote_messages::writing::{CountWords, PomodoroDue};
use sidenote_model::writing::{WordsDay, WritingSession};
use sidenote_model::{Entity, Record};

pub async fn count_words(CountWords { place, words }: CountWords) -> Result<()> {
    let device = local::device_id().await?;
    let mut writer = Writer::begin().await?;
    add_words(&mut writer, &device, &place, words).await?;
    writer.commit().await
}

pub async fn add_words(writer: &mut Writer, device: &str, place: &str, words: i64) -> Result<()> {
    let date = today().to_string();
    let id = format!("{date}/{device}");
    // A damaged count must not cost the note that is being saved with it.
    let Some(Ok(record)) =
        (if words == 0 { None } else { Some(writer.get(WordsDay::KIND, &id).await) })
    else {
        return Ok(());
    };
    let base: WordsDay = record.and_then(|record| record.typed().ok()).unwrap_or_default().data;
    let mut day = WordsDay { date, ..base.clone() };
    // Cutting yesterday's words leaves no debt.
    let count = day.places.entry(place.into()).or_default();
    *count = (*count + words).max(0);
    writer.apply(Edit::update(&id, &base, &day)).await
}

pub fn words_in(note: Option<&Record>) -> i64 {
    let texts = ["/body", "/cornell/cues", "/cornell/summary"]
        .into_iter()
        .filter_map(|part| note?.data.pointer(part)?.as_str());
    texts.map(count::words).sum::<usize>() as i64
}

pub async fn pomodoro_due(_: PomodoroDue) -> Result<()> {
    set_reminder().await?;
    let Some(session) = latest_session().await?.filter(|session| session.running.is_some()) else {
        return Ok(());
    };
    let minutes = (session.elapsed_at(now()) + 30_000) / 60_000;
    notifications::show(
        "writing.html",
        "Time for a break",
        &format!("You have been writing for {minutes} min."),
    )
    .await
}

pub async fn set_reminder() -> Result<()> {
    // A little ahead, so that an alarm which rings early is not set for the same stretch again.
    alarms::set::<PomodoroDue>(
        latest_session().await?.and_then(|session| session.next_reminder(now() + 1000)),
    )
    .await
}

async fn latest_session() -> Result<Option<WritingSession>> {
    Ok(store::latest::<WritingSession>(1).await?.pop().map(|record| record.data))
}
