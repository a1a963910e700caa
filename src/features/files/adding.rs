//! Adding many PDFs, a commit for each.

use sidenote_browser::new_id;
use sidenote_messages::files::{AddPdf, AddedPdf};
use web_sys::File;

use super::upload::{is_pdf, with_upload};
use crate::prelude::*;

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Stage {
    #[default]
    Closed,
    Previewing,
    Adding,
    Done,
}

#[derive(Clone, PartialEq)]
pub(super) struct Outcome {
    pub name: String,
    pub result: Result<AddedPdf>,
}

#[derive(Clone, Copy)]
pub struct PdfAdder {
    pub(super) stage: RwSignal<Stage>,
    pub(super) files: StoredValue<Vec<File>, LocalStorage>,
    /// How many of the chosen files are no PDFs.
    pub(super) skipped: StoredValue<usize>,
    pub(super) outcomes: RwSignal<Vec<Outcome>>,
    pub(super) action: StoredValue<Id>,
}

impl Default for PdfAdder {
    fn default() -> Self {
        Self {
            stage: RwSignal::default(),
            files: StoredValue::new_local(Vec::new()),
            skipped: StoredValue::default(),
            outcomes: RwSignal::default(),
            action: StoredValue::default(),
        }
    }
}

impl PdfAdder {
    pub fn choose(self, choice: file::Choice) {
        let chosen = file::choose(".pdf", choice);
        attempt(async move {
            let files = chosen.await?;
            if files.is_empty() { Ok(()) } else { self.preview(files) }
        });
    }

    pub fn preview(self, mut files: Vec<File>) -> Result<()> {
        if self.stage.try_get_untracked().is_none_or(|stage| stage == Stage::Adding) {
            return Err(Error::new(
                "Other PDFs are still being added. Try again when they are done.",
            ));
        }
        // A Mac leaves a hidden file beside each one that it copies.
        files.retain(|file| !file.name().starts_with('.'));
        let count = files.len();
        files.retain(is_pdf);
        if files.is_empty() {
            return Err(Error::new("There is no PDF among these files."));
        }
        self.skipped.set_value(count - files.len());
        self.files.set_value(files);
        self.outcomes.set(Vec::new());
        self.stage.set(Stage::Previewing);
        Ok(())
    }

    pub(super) fn start(self, looks_up: bool) {
        let (files, action) = (self.files.get_value(), new_id());
        self.action.set_value(action.clone());
        self.stage.set(Stage::Adding);
        attempt(async move {
            for file in files {
                let add =
                    async |file| call(AddPdf { file, action: action.clone(), looks_up }).await;
                let result = with_upload(&file, add).await;
                // Leaving the screen is not stopping, but starting on other files is.
                if self.action.try_get_value().is_some_and(|current| current != action) {
                    return Ok(());
                }
                let outcome = Outcome { name: file.name(), result };
                if let (true, Err(error)) = (self.outcomes.is_disposed(), &outcome.result) {
                    toast::error(Error(format!("{}: {error}", outcome.name)));
                }
                self.outcomes.try_update(|outcomes| outcomes.push(outcome));
                if self.stage.try_get_untracked().is_some_and(|stage| stage != Stage::Adding) {
                    return Ok(());
                }
            }
            self.stage.try_set(Stage::Done);
            Ok(())
        });
    }
}
