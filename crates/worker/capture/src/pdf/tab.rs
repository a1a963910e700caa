//! Reading and saving a PDF that a tab shows, or that an address leads to.

use sidenote_browser::blob::Blob;
use sidenote_browser::store::{self, Writer};
use sidenote_browser::{Result, call};
use sidenote_library::commands::{add_pdf, source_with_file};
use sidenote_messages::pdf_reader::OpenPdf;
use sidenote_messages::store::{AddPage, Added, IfKnown};
use sidenote_model::{Id, Source};

use super::download::report_failure;
use super::identify::{Certainty, Evidence};
use super::incoming::{Incoming, name_in_address};

pub struct ShownPdf {
    /// Where its bytes are: with the reader, or else on the web.
    content: String,
    name: String,
    url: Option<String>,
    source: Option<Id>,
}

impl ShownPdf {
    pub fn in_reader(OpenPdf { content, name, url, source, .. }: OpenPdf) -> Self {
        Self { content, name, url, source }
    }

    pub fn at(url: &str) -> Self {
        Self {
            content: url.into(),
            name: name_in_address(url),
            url: Some(url.into()),
            source: None,
        }
    }

    /// No service is asked.
    pub async fn read(&self) -> Source {
        let bytes = Blob::fetch_pdf(&self.content).await.ok();
        Evidence::gather(bytes.as_ref(), &self.name, self.url.as_deref()).await.guess().0
    }

    pub async fn save(&self, known: IfKnown) -> Result<Added> {
        let examined = async {
            let bytes = Blob::fetch_pdf(&self.content).await?;
            Incoming::examine(bytes, &self.name, self.url.as_deref()).await
        };
        let incoming = match (examined.await, &self.url) {
            (Ok(incoming), _) => incoming,
            // The tab may show what a second request cannot have. The source is still worth saving.
            (Err(error), Some(url)) if self.content == *url => {
                let (source, _) =
                    Evidence::gather(None, &self.name, Some(url)).await.look_up().await;
                let added =
                    call(AddPage { source, url: url.clone(), known: IfKnown::Keep }).await?;
                report_failure(&added.record.id, error).await?;
                return Ok(added);
            }
            (Err(error), _) => return Err(error),
        };
        let mut library = store::look_up().await?;
        if let Some(record) =
            source_with_file(&mut library, &incoming.file.hash, self.source.as_deref()).await?
        {
            incoming.attach(&record.id).await?;
            return Ok(Added { record, is_new: false });
        }
        let evidence =
            Evidence::gather(Some(&incoming.bytes), &self.name, self.url.as_deref()).await;
        let (work, certainty) = evidence.look_up().await;
        // A guess is too unsure even to fill a gap.
        let fills = known == IfKnown::Refresh && certainty == Certainty::Registered;
        let mut writer = Writer::begin().await?;
        let filed = add_pdf(&mut writer.plan, incoming.file.clone(), work, fills).await?;
        incoming.put(&mut writer, &filed.source).await?;
        let record = writer.plan.live(&filed.source).await?;
        writer.commit().await.map(|()| Added { record, is_new: filed.is_new_source })
    }
}
