//! Legal free copies of a work.

use sidenote_browser::{Error, Result, http, store};
use sidenote_library::address::is_web;
use sidenote_library::revise::Edit;
use sidenote_library::works::is_same;
use sidenote_messages::connections::Provider;
use sidenote_messages::find::{FindFreePdf, FindPdf};
use sidenote_model::Item;
use sidenote_services::unpaywall::{self, FreeCopy};
use sidenote_services::{Failure, arxiv, openalex};

use super::saving::saved;
use crate::connections;

pub async fn find(FindPdf { id }: FindPdf) -> Result<String> {
    let mut problems = String::new();
    let FreeCopy { pdf, page } = free_copy(&saved(&id).await?.data.item, &mut problems).await?;
    if pdf.is_some() {
        store::write(vec![Edit::changing(&saved(&id).await?, |source| {
            source.pdf_url.clone_from(&pdf)
        })])
        .await?;
    }
    pdf.or(page).ok_or_else(|| Error(format!("No free PDF was found.{problems}")))
}

pub async fn find_pdf(FindFreePdf { id }: FindFreePdf) -> Result<String> {
    let mut problems = String::new();
    let pdf = free_copy(&saved(&id).await?.data.item, &mut problems).await?.pdf;
    pdf.filter(|url| is_web(url)).ok_or_else(|| Error(format!("No free PDF was found.{problems}")))
}

/// A service that fails adds to `problems`, and does not stop the next from being asked.
async fn free_copy(item: &Item, problems: &mut String) -> Result<FreeCopy> {
    if let Some(id) = arxiv::id_of(item) {
        return Ok(FreeCopy { pdf: Some(arxiv::pdf_of(&id)), page: None });
    }
    let (client, mut copy) = (http::client(), FreeCopy::default());
    if let Some((connection, doi)) =
        connections::get(Provider::Unpaywall).await?.zip(item.text("DOI"))
    {
        copy = answer_or_note_problem(
            unpaywall::free_copy(&client, connection.field("email"), &doi).await,
            problems,
        );
    }
    if copy.pdf.is_none() {
        let record = answer_or_note_problem(
            openalex::look_up(&client, &super::key(Provider::OpenAlex).await?, item).await,
            problems,
        );
        copy.pdf = openalex::work(&record).and_then(|work| work.source.pdf_url);
    }
    if copy.pdf.is_none() && !item.creators().is_empty() {
        let found =
            answer_or_note_problem(arxiv::search(&client, &item.plain_title(), 0).await, problems);
        copy.pdf = found
            .works
            .into_iter()
            .find(|work| is_same(&work.source.item, item))
            .and_then(|work| work.source.pdf_url);
    }
    Ok(copy)
}

fn answer_or_note_problem<T: Default>(
    answer: sidenote_services::Result<T>,
    problems: &mut String,
) -> T {
    match &answer {
        Ok(_) | Err(Failure::NotFound(_)) => {}
        Err(failure) => *problems += &format!(" {failure}"),
    }
    answer.unwrap_or_default()
}
