//! Help from a language model: what it is sent, how often, and what is kept of its answers.

use std::rc::Rc;

use futures_util::lock::Mutex;
use sidenote_browser::chrome::{scripting, tabs};
use sidenote_browser::clock::today;
use sidenote_browser::store::{self, local};
use sidenote_browser::{Error, Result, call, http};
use sidenote_library::address::page_key;
use sidenote_library::compare::Proposal;
use sidenote_messages::assist::{Assistance, DescribeTask, ProposeFields, Summarise, Task};
use sidenote_messages::cite::ReviewEntry;
use sidenote_messages::connections::Provider;
use sidenote_model::source::Article;
use sidenote_model::{Id, Note, Source};
use sidenote_services::assistant::{Model, SUMMARY_INSTRUCTIONS, proposals};
use sidenote_services::fingerprint;

use crate::connections;
use crate::find::saving::saved;

/// The key in `local` of a date, with the number of calls made on it.
const CALLS: &str = "model-calls";
/// A page gives its own details near its top.
const OPENING: usize = 8000;

thread_local! {
    static TURN: Rc<Mutex<()>> = Rc::default();
}

struct Question {
    provider: Provider,
    model: Model,
    source: Source,
    instructions: String,
    text: String,
    is_cut: bool,
    fields: Vec<String>,
}

pub async fn describe(DescribeTask { id, task }: DescribeTask) -> Result<String> {
    let question = Question::about(&id, task).await?;
    if question.cached().await?.is_some() {
        return Ok("The model has answered this before, so nothing will be sent.".into());
    }
    let (made, most) = calls_today().await?;
    let Question { model, source, text, is_cut, fields, .. } = question;
    let part = if is_cut { "The first" } else { "All" };
    let also = if fields.is_empty() { "" } else { ", with the names of the missing fields" };
    Ok(format!(
        "{part} {} characters of the text of “{}” will be sent to {} at {}{also}. Your notes are not sent. This is call {} of {most} today.",
        text.chars().count(),
        source.display_title(),
        model.name,
        model.host(),
        made + 1
    ))
}

pub async fn propose(ProposeFields { id }: ProposeFields) -> Result<Vec<Proposal>> {
    let question = Question::about(&id, Task::Fields).await?;
    let (item, quotes) =
        proposals::supported(&question.answer().await?, &question.fields, &question.text);
    let proposal = |(field, quote): (String, String)| {
        Proposal::of(&question.source.item, &item, &field, format!("The page says: “{quote}”"))
    };
    Ok(quotes.into_iter().filter_map(proposal).collect())
}

pub async fn summarise(Summarise { id }: Summarise) -> Result<Id> {
    let question = Question::about(&id, Task::Summary).await?;
    let basis = if question.is_cut { "the start of the saved text" } else { "the saved text" };
    let body = format!(
        "*Written by a model ({}) from {basis}. Check it against the source.*\n\n{}",
        question.model.name,
        question.answer().await?
    );
    if let Some(same) =
        store::notes_on(None, Some(&id)).await?.into_iter().find(|note| note.data.body == body)
    {
        return Ok(same.id);
    }
    let title = format!("Model-written summary: {}", question.source.display_title());
    store::create(&Note {
        title,
        body,
        source: Some(id),
        tags: vec!["model-written".into()],
        ..Note::default()
    })
    .await
}

impl Question {
    async fn about(id: &str, task: Task) -> Result<Self> {
        // The user's own server comes first.
        let provider = if connections::get(Provider::OpenAi).await?.is_some() {
            Provider::OpenAi
        } else {
            Provider::Anthropic
        };
        let model = connections::model(provider, &connections::required(provider).await?);
        let source = saved(id).await?.data;
        let article = store::get::<Article>(id).await?.map(|article| article.data.markdown);
        let (fields, instructions, whole, most) = match task {
            Task::Summary => (Vec::new(), SUMMARY_INSTRUCTIONS.into(), article, model.capacity()),
            Task::Fields => {
                let fields =
                    call(ReviewEntry { source: source.clone(), style: None }).await?.missing;
                if fields.is_empty() {
                    return Err(Error::new("This source lacks nothing that the style wants."));
                }
                let instructions = proposals::instructions(&fields);
                (fields, instructions, text_in_tab(&source).await?.or(article), OPENING)
            }
        };
        let no_text =
            || Error::new("This source has no saved text. Open its page and save it first.");
        let whole = whole.filter(|text| !text.trim().is_empty()).ok_or_else(no_text)?;
        let text: String = whole.chars().take(most).collect();
        Ok(Self {
            provider,
            model,
            source,
            instructions,
            is_cut: text.len() < whole.len(),
            text,
            fields,
        })
    }

    async fn answer(&self) -> Result<String> {
        let turn = TURN.with(Rc::clone);
        let _one_at_a_time = turn.lock().await;
        if let Some(answer) = self.cached().await? {
            return Ok(answer);
        }
        // Counted first, as a call that fails may be charged for too.
        let (made, _) = calls_today().await?;
        local::set(CALLS, &(today().to_string(), made + 1)).await?;
        let answer = self.model.ask(&http::client(), &self.instructions, &self.text).await?;
        local::set(&self.key(), &answer).await.map(|()| answer)
    }

    async fn cached(&self) -> Result<Option<String>> {
        local::get(&self.key()).await
    }

    fn key(&self) -> String {
        let asked = [self.model.name.as_str(), &self.instructions, &self.text].join("\n");
        connections::cache_key(self.provider, &format!("answer/{:016x}", fingerprint(&asked)))
    }
}

/// How many were made, and the most that may be. An error once the two meet.
async fn calls_today() -> Result<(u32, u32)> {
    let most = store::settings::<Assistance>().await?.daily_calls;
    let last =
        local::get::<(String, u32)>(CALLS).await?.filter(|(date, _)| *date == today().to_string());
    match last.map_or(0, |(_, made)| made) {
        made if made < most => Ok((made, most)),
        _ => Err(Error(format!(
            "Today’s limit of calls to a model, {most}, is reached. Raise it in Settings, or wait until tomorrow."
        ))),
    }
}

/// The open page is better than the saved article, which leaves out bylines and dates.
async fn text_in_tab(source: &Source) -> Result<Option<String>> {
    let pages: Vec<_> = source
        .item
        .text("URL")
        .iter()
        .chain(&source.addresses)
        .filter_map(|url| page_key(url))
        .collect();
    let tab = tabs::all()
        .await?
        .into_iter()
        .find(|tab| page_key(&tab.url).is_some_and(|page| pages.contains(&page)));
    let Some(tab) = tab else { return Ok(None) };
    Ok(scripting::run::<String>(tab.id, "text").await.ok().filter(|text| !text.trim().is_empty()))
}
