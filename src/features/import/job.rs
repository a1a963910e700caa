//! The panel's side of an import. The worker reads the files and writes the records.

use js_sys::Array;
use sidenote_browser::{js_error, new_id};
use sidenote_messages::formats::{
    File, ImportProgress, ImportSlice, Preview, PreviewImport, UndoImport,
};
use sidenote_model::exchange::check_size;
use web_sys::{Blob, Url};

use crate::features::undo::say_undone;
use crate::prelude::*;

#[derive(Clone, Default, PartialEq)]
pub enum Step {
    #[default]
    Closed,
    /// With what went wrong last time.
    Choosing(Option<Error>),
    Busy(&'static str),
    Previewing(Box<Preview>),
    Writing,
}

#[derive(Clone, Copy, Default)]
pub struct Importer {
    pub(super) step: RwSignal<Step>,
    pub(super) progress: RwSignal<ImportProgress>,
    files: StoredValue<Vec<File>>,
}

impl Importer {
    pub fn open(self) {
        self.step.set(Step::Choosing(None));
    }

    /// While records are being written, this cancels.
    pub(super) fn close(self) {
        self.step.try_set(Step::Closed);
    }

    pub(super) fn preview_files(self, files: Vec<web_sys::File>) {
        self.preview(files.into_iter().map(|file| (file.name(), file.into())).collect());
    }

    pub(super) fn preview_text(self, text: &str) {
        self.preview(
            Blob::new_with_str_sequence(&Array::of1(&text.into()))
                .into_iter()
                .map(|blob| ("Pasted text".into(), blob))
                .collect(),
        );
    }

    pub(super) fn write(self, total: usize) {
        let (job, files) = (new_id(), self.files.get_value());
        self.progress.set(ImportProgress { added: 0, left: total });
        self.step.set(Step::Writing);
        attempt(async move {
            loop {
                let progress =
                    match call(ImportSlice { job: job.clone(), files: files.clone() }).await {
                        Ok(progress) => progress,
                        Err(error) => {
                            return self.fail(Error(format!(
                                "The import stopped. {error} Import the file again to add the rest."
                            )));
                        }
                    };
                // Leaving the screen is not cancelling.
                if self.step.try_get_untracked().is_some_and(|step| step != Step::Writing) {
                    return undo_import(job, "Import cancelled").await;
                }
                self.progress.try_set(progress);
                if progress.left == 0 {
                    self.close();
                    toast::with_undo(
                        format!("Imported {}", text::count(progress.added, "source")),
                        move || attempt(undo_import(job.clone(), "Import undone")),
                    );
                    return Ok(());
                }
            }
        });
    }

    fn preview(self, blobs: Vec<(String, Blob)>) {
        if blobs.is_empty() || matches!(self.step.get_untracked(), Step::Writing | Step::Busy(_)) {
            return;
        }
        self.step.set(Step::Busy("Reading…"));
        attempt(async move {
            match self.read(blobs).await {
                _ if !matches!(self.step.try_get_untracked(), Some(Step::Busy(_))) => {}
                Ok(preview) => self.step.set(Step::Previewing(preview.into())),
                Err(error) => self.step.set(Step::Choosing(Some(error))),
            }
            Ok(())
        });
    }

    async fn read(self, blobs: Vec<(String, Blob)>) -> Result<Preview> {
        check_size(blobs.iter().map(|(_, blob)| blob.size() as u64).sum())?;
        let file = |(name, blob)| {
            Ok(File { name, url: Url::create_object_url_with_blob(&blob).map_err(js_error)? })
        };
        let files = blobs.into_iter().map(file).collect::<Result<Vec<_>>>()?;
        for earlier in self
            .files
            .try_update_value(|held| std::mem::replace(held, files.clone()))
            .unwrap_or_default()
        {
            Url::revoke_object_url(&earlier.url).map_err(js_error)?;
        }
        call(PreviewImport { files }).await
    }

    fn fail(self, error: Error) -> Result<()> {
        // The dialog shows it if the screen is still there, and a toast otherwise.
        self.step.try_set(Step::Choosing(Some(error.clone()))).map_or(Ok(()), |_| Err(error))
    }
}

pub async fn undo_import(job: Id, done: &'static str) -> Result<()> {
    call(UndoImport { job }).await.map(|withdrawn| say_undone(done, withdrawn))
}
