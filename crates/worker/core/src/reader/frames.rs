//! The extension frames on a page. A ticket says what one may show, and outlasts the worker.

use serde::{Deserialize, Serialize};
use sidenote_browser::chrome::{runtime, session, windows};
use sidenote_browser::{Error, Result, new_id, store};
use sidenote_library::revise::{Change, Edit};
use sidenote_messages::reader::{CiteForm, DropFrameNote, Frame, OpenFrame, SaveFrameNote};
use sidenote_messages::store::WriteOne;
use sidenote_model::{Id, Note};

use super::highlights;
use crate::records;

#[derive(Serialize, Deserialize)]
enum Ticket {
    Note(NoteTicket),
    Cite(CiteForm),
}

#[derive(Serialize, Deserialize)]
struct NoteTicket {
    tab_id: i32,
    id: Id,
    is_new: bool,
}

pub async fn for_note(tab_id: i32, id: Id, is_new: bool) -> Result<String> {
    issue(&Ticket::Note(NoteTicket { tab_id, id, is_new })).await
}

pub async fn for_citing(url: &str) -> Result<String> {
    issue(&Ticket::Cite(CiteForm::for_editor(url).unwrap_or(CiteForm::Reference))).await
}

pub async fn open(OpenFrame { ticket }: OpenFrame) -> Result<Frame> {
    Ok(match read(&ticket).await? {
        Ticket::Cite(form) => Frame::Cite { form },
        Ticket::Note(NoteTicket { id, is_new, .. }) => {
            let Note { body, highlight, .. } = highlights::get(&id).await?.data;
            let highlight = highlight.unwrap_or_default();
            Frame::Note { quote: highlight.exact, body, color: highlight.color, is_new }
        }
    })
}

/// A sandboxed or cross-origin isolated page cannot hold our frame, which then gets a window.
pub async fn loaded(tab_id: i32, ticket: &str) -> Result<bool> {
    read(ticket).await?;
    if runtime::own_frames_in(tab_id).await?.iter().any(|url| url.ends_with(ticket)) {
        return Ok(true);
    }
    let url = runtime::own_url(&format!("frame.html?tab={tab_id}#{ticket}"));
    windows::open_popup(&url, 420, 400).await.map(|()| false)
}

pub async fn save_note(SaveFrameNote { ticket, base, body, color }: SaveFrameNote) -> Result<()> {
    let stored = highlights::get(&note_of(&ticket).await?.id).await?;
    let mut note = Note { body, ..stored.data.clone() };
    note.highlight.iter_mut().for_each(|highlight| highlight.color = color);
    if note == stored.data {
        return Ok(());
    }
    // From the frame's own base, so that an edit made in the panel meanwhile is merged.
    let edit = Edit::update(&stored.id, &Note { body: base, ..stored.data }, &note);
    records::write_one(WriteOne { edit }).await.map(drop)
}

pub async fn keep_note(ticket: &str) -> Result<()> {
    let NoteTicket { tab_id, id, .. } = note_of(ticket).await?;
    highlights::give_source(tab_id, &id).await
}

pub async fn drop_note(DropFrameNote { ticket }: DropFrameNote) -> Result<()> {
    let NoteTicket { id, is_new, .. } = note_of(&ticket).await?;
    let is_untouched = store::get::<Note>(&id).await?.is_some_and(|note| note.rev == 1);
    match is_new && is_untouched {
        true => records::commit(store::erase::<Note>(&id).into()).await,
        false => records::commit(vec![Edit::of::<Note>(&id, Change::Trash)]).await,
    }
}

async fn issue(ticket: &Ticket) -> Result<String> {
    let token = new_id();
    session::set(&format!("frame-{token}"), ticket).await.map(|()| token)
}

async fn read(token: &str) -> Result<Ticket> {
    session::get(&format!("frame-{token}")).await?.ok_or_else(unknown)
}

async fn note_of(token: &str) -> Result<NoteTicket> {
    match read(token).await? {
        Ticket::Note(ticket) => Ok(ticket),
        Ticket::Cite(_) => Err(unknown()),
    }
}

fn unknown() -> Error {
    Error::new("Sidenote did not open this window. Close it and try again.")
}
