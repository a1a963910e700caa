//! The full set of styles, in the folder that `scripts/styles` writes.

use std::path::{Path, PathBuf};

use sidenote_styles::{Files, STYLE_INDEX};

pub struct Pack(pub PathBuf);

impl Pack {
    /// `dist/styles` here, or in the repository whose `target` holds this program.
    pub fn find() -> Option<Self> {
        let program = std::env::current_exe().unwrap_or_default();
        let roots = [Path::new("")].into_iter().chain(program.ancestors());
        let mut folders = roots.map(|root| root.join("dist/styles"));
        folders.find(|folder| folder.join(STYLE_INDEX).is_file()).map(Self)
    }
}

impl Files for Pack {
    async fn read(&self, name: &str) -> Result<Vec<u8>, String> {
        std::fs::read(self.0.join(name)).map_err(|error| {
            format!(
                "cannot read the styles in {} ({error}); write them there with scripts/styles",
                self.0.display()
            )
        })
    }
}
