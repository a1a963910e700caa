//! Page numbers, the reading position and reading time.

use sidenote_browser::clock::now;
use sidenote_browser::store::{self, Writer};
use sidenote_browser::{Error, Result};
use sidenote_library::commands::source_with_file;
use sidenote_library::page_number::is_valid_correction;
use sidenote_messages::pdf_reader::{CorrectPage, KeepPosition, KeepReadingTime, NumberPages};
use sidenote_messages::reader::LAST_READ;
use sidenote_model::Source;
use sidenote_model::file::Attachment;
use sidenote_model::source::Progress;
use sidenote_pdf_text::page_labels;

use super::state::attachment;
use crate::reader::reading;

pub async fn number(NumberPages { pdf, text }: NumberPages) -> Result<Vec<String>> {
    let labels = page_labels(&text);
    let mut writer = Writer::begin().await?;
    if let Some(file) = attachment(&mut writer.plan, &pdf).await?.filter(|it| it.data.pages == 0) {
        let fill =
            |file: &mut Attachment| (file.pages, file.labels) = (text.page_count, labels.clone());
        writer.plan.adjust(&file.id, fill).await?;
    }
    writer.commit().await.map(|()| labels)
}

pub async fn correct(CorrectPage { pdf, correction }: CorrectPage) -> Result<()> {
    if correction.as_ref().is_some_and(|correction| !is_valid_correction(&correction.label)) {
        return Err(Error::new("Write a page number such as 104, xii or S4."));
    }
    let mut writer = Writer::begin().await?;
    let file = attachment(&mut writer.plan, &pdf).await?;
    let file = file.ok_or_else(|| Error::new("Save this PDF first."))?;
    writer.plan.edit(&file.id, |file: &mut Attachment| file.correction = correction).await?;
    writer.commit().await
}

pub async fn keep_position(KeepPosition { pdf, position, percent }: KeepPosition) -> Result<()> {
    let mut writer = Writer::begin().await?;
    let Some(file) = attachment(&mut writer.plan, &pdf).await? else { return Ok(()) };
    writer.plan.adjust(&file.id, |file: &mut Attachment| file.position = Some(position)).await?;
    let progress = Progress { percent: percent.min(100), anchor: String::new(), at: now() };
    writer.plan.adjust(&file.data.source, |it: &mut Source| it.progress = Some(progress)).await?;
    writer.set_local(LAST_READ, Some(&file.data.source))?;
    writer.commit().await
}

pub async fn keep_time(KeepReadingTime { pdf, started, millis }: KeepReadingTime) -> Result<()> {
    let source =
        source_with_file(&mut store::look_up().await?, &pdf.hash, pdf.source.as_deref()).await?;
    match source {
        Some(source) => reading::log(source.id, started, millis).await,
        None => Ok(()),
    }
}
