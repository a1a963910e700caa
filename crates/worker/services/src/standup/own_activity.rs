//! What was done in Sidenote itself: sources read, notes taken, words written.

use sidenote_browser::clock::day_of;
use sidenote_browser::{Result, call, store};
use sidenote_library::recapture::add_missing;
use sidenote_library::view::{Scope, Sort, View};
use sidenote_messages::search::{About, ListRows, Row};
use sidenote_model::reading::ReadingSession;
use sidenote_model::standup::{Part, Suggestion};
use sidenote_model::writing::WordsDay;
use sidenote_model::{Millis, Source};

/// Of each sort. The rest are counted.
const MOST_NAMED: usize = 5;

pub async fn since(since: Millis) -> Result<Vec<Suggestion>> {
    let done = |text: String, url| Suggestion { part: Part::Yesterday, text, url };
    let counted = |verb: &str, count: usize, noun: &str| {
        (count > 0).then(|| {
            done(format!("{verb} {count} {noun}{}", if count == 1 { "" } else { "s" }), None)
        })
    };
    let link = |verb: &str, source: &Source| {
        let doi = || source.item.text("DOI").map(|doi| format!("https://doi.org/{doi}"));
        done(format!("{verb} “{}”", source.display_title()), source.item.text("URL").or_else(doi))
    };

    let mut read = Vec::new();
    for session in store::latest::<ReadingSession>(500)
        .await?
        .into_iter()
        .filter(|session| session.data.started >= since)
    {
        add_missing(&mut read, &[session.data.source]);
    }
    let mut all: Vec<_> = store::get_many::<Source>(&read)
        .await?
        .iter()
        .map(|source| link("Read", &source.data))
        .collect();

    let saved = call(ListRows {
        view: View { added_since: Some(since), ..View::default() },
        start: 0,
        count: MOST_NAMED,
    })
    .await?;
    if saved.total > MOST_NAMED {
        all.extend(counted("Saved", saved.total, "source"));
    } else {
        let unread: Vec<_> =
            saved.rows.into_iter().map(|row| row.id).filter(|id| !read.contains(id)).collect();
        all.extend(
            store::get_many::<Source>(&unread)
                .await?
                .iter()
                .map(|source| link("Saved", &source.data)),
        );
    }

    let notes = call(ListRows {
        view: View { sort: Sort::Changed, ..View::of(Scope::Notes) },
        start: 0,
        count: 200,
    })
    .await?
    .rows;
    let is_highlight = |row: &Row| matches!(row.about, About::Note { highlight: Some(_), .. });
    let (highlights, notes): (Vec<_>, Vec<_>) =
        notes.into_iter().filter(|row| row.changed >= since).partition(is_highlight);
    all.extend(
        notes
            .iter()
            .take(MOST_NAMED)
            .map(|note| done(format!("Worked on the note “{}”", note.title), None)),
    );
    all.extend(counted("Worked on", notes.len().saturating_sub(MOST_NAMED), "more note"));
    all.extend(counted("Highlighted", highlights.len(), "passage"));

    let first_day = day_of(since).to_string();
    let words: i64 = store::latest::<WordsDay>(200)
        .await?
        .iter()
        .filter(|day| day.data.date >= first_day)
        .map(|day| day.data.total())
        .sum();
    all.extend(counted("Wrote", words as usize, "word"));
    Ok(all)
}
