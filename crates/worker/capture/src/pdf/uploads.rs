//! PDFs that the user picks or drops.

use serde_json::Value;
use sidenote_browser::Result;
use sidenote_browser::blob::Blob;
use sidenote_browser::store::{self, Writer, content};
use sidenote_library::commands::{Filed, add_pdf, replace_file};
use sidenote_messages::files::{AddPdf, AddedPdf, AttachPdf, ReplacePdf, Upload};
use sidenote_model::Source;
use sidenote_model::file::Attachment;
use sidenote_pdf_text::is_same_page;

use super::identify::{Certainty, Evidence};
use super::incoming::Incoming;

pub async fn add(AddPdf { file, action, looks_up }: AddPdf) -> Result<AddedPdf> {
    let incoming = examine(&file).await?;
    let is_known = store::look_up().await?.attachment(&incoming.file.hash, None).await?.is_some();
    let evidence = Evidence::gather(Some(&incoming.bytes), &file.name, None).await;
    let (work, certainty) =
        if looks_up && !is_known { evidence.look_up().await } else { evidence.guess() };
    let warning = incoming.file.text.warning();

    let mut writer = Writer::begin().await?;
    let filed = add_pdf(&mut writer.plan, incoming.file.clone(), work.clone(), false).await?;
    incoming.put(&mut writer, &filed.source).await?;
    writer.commit_as_action(&action, "Added PDFs".into(), Value::Null).await?;

    let unsure = doubt(&work, certainty).filter(|_| filed.is_new_source);
    let doubts: Vec<_> = unsure.into_iter().chain(warning).collect();
    let doubt = Some(doubts.join(" ")).filter(|text| filed.is_new_file && !text.is_empty());
    Ok(AddedPdf { filed, doubt })
}

pub async fn attach(AttachPdf { file, source }: AttachPdf) -> Result<Filed> {
    examine(&file).await?.attach(&source).await
}

pub async fn replace(ReplacePdf { file, old, action }: ReplacePdf) -> Result<usize> {
    let incoming = examine(&file).await?;
    let before = store::get::<Attachment>(&old).await?.unwrap_or_default().data;
    let old_pages = content::text(&before.hash).await?;
    let is_alike = |page: u32| {
        let pair = old_pages.get(page as usize).zip(incoming.pages.get(page as usize));
        pair.is_some_and(|(old, new)| is_same_page(old, new))
    };
    let mut writer = Writer::begin().await?;
    let left = replace_file(&mut writer.plan, &old, incoming.file.clone(), is_alike).await?;
    incoming.put(&mut writer, &before.source).await?;
    let label = format!("Replaced {}", before.name);
    writer.commit_as_action(&action, label, Value::Null).await.map(|()| left)
}

async fn examine(Upload { name, url }: &Upload) -> Result<Incoming> {
    Incoming::examine(Blob::fetch_pdf(url).await?, name, None).await
}

fn doubt(work: &Source, certainty: Certainty) -> Option<&'static str> {
    match certainty {
        Certainty::Registered => None,
        Certainty::Unrecognised => Some("No title was found, so it has the file’s name."),
        Certainty::Read if work.item.creators().is_empty() => Some("No author was found."),
        Certainty::Read if work.item.year().is_none() => Some("No year was found."),
        Certainty::Read => {
            Some("Its details were read from the file, and no registry confirmed them.")
        }
    }
}
