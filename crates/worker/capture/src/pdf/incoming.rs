//! A PDF on its way into the library.

use sidenote_browser::Result;
use sidenote_browser::blob::{Blob, Examination};
use sidenote_browser::store::{self, Writer, content};
use sidenote_library::address::{page_key, without_secrets};
use sidenote_library::commands::{self, Filed};
use sidenote_model::address::parse;
use sidenote_model::file::{Attachment, TextState};
use sidenote_model::identifier::percent_decoded;
use sidenote_pdf_text::{PdfText, page_labels, page_texts};

pub struct Incoming {
    pub bytes: Blob,
    /// It has no source yet.
    pub file: Attachment,
    pub pages: Vec<String>,
    is_stored: bool,
}

impl Incoming {
    /// Fails for a damaged file. A locked one is kept, as the reader can ask for its password.
    pub async fn examine(bytes: Blob, name: &str, url: Option<&str>) -> Result<Self> {
        let hash = bytes.hash().await?;
        let url = url.filter(|url| page_key(url).is_some()).map(without_secrets);
        let mut file = Attachment {
            hash,
            name: name.into(),
            size: bytes.size(),
            url,
            ..Attachment::default()
        };
        let known = store::look_up().await?.attachment(&file.hash, None).await?;
        if let Some(known) = known
            && content::get(&file.hash).await?.is_some()
        {
            (file.pages, file.text, file.labels) =
                (known.data.pages, known.data.text, known.data.labels);
            return Ok(Self {
                pages: content::text(&file.hash).await?,
                bytes,
                file,
                is_stored: true,
            });
        }
        let text: Option<PdfText> = bytes.examine(Examination::Text).await?;
        file.text = text.as_ref().map_or(TextState::Locked, PdfText::state);
        let text = text.unwrap_or_default();
        (file.pages, file.labels) = (text.page_count, page_labels(&text));
        Ok(Self { bytes, file, pages: page_texts(&text), is_stored: false })
    }

    pub async fn attach(self, source: &str) -> Result<Filed> {
        let mut writer = Writer::begin().await?;
        let file = Attachment { source: source.into(), ..self.file.clone() };
        let filed = commands::attach(&mut writer.plan, file).await?;
        self.put(&mut writer, source).await?;
        writer.commit().await.map(|()| filed)
    }

    /// Has the bytes and the text commit with the record that `writer` has planned.
    pub async fn put(self, writer: &mut Writer, source: &str) -> Result<()> {
        // The trash may have been emptied since the file was examined.
        if !self.is_stored || !writer.has_content(&self.file.hash).await? {
            writer.put_text(&self.file.hash, source, &self.pages)?;
            writer.put_content(&self.file.hash, self.bytes);
        }
        Ok(())
    }
}

pub fn name_in_address(url: &str) -> String {
    let path =
        parse(&without_secrets(url)).map(|url| percent_decoded(url.path())).unwrap_or_default();
    let name = path.rsplit('/').find(|part| !part.is_empty()).unwrap_or("document");
    if name.to_lowercase().ends_with(".pdf") { name.into() } else { format!("{name}.pdf") }
}
