//! What importing some files would add to the library as it stands.

use std::collections::{HashMap, HashSet, VecDeque};

use sidenote_browser::{Error, Result, files, new_id, store};
use sidenote_formats::{Entry, Import, Warning};
use sidenote_library::commands::{ImportPlan, Placed};
use sidenote_library::recapture::add_missing;
use sidenote_messages::formats::{File, Preview};
use sidenote_model::source::RetiredKeys;
use sidenote_model::{Collection, Entity, Id, Source};

pub struct ImportJob {
    pub files: Vec<File>,
    pub preview: Preview,
    /// Still to be written, each with whether it takes keys back from the trash.
    pub sources: VecDeque<(Source, bool)>,
    pub collections: Vec<(Id, Collection)>,
    /// How far the library's log of changes went when this was last known to fit it.
    pub position: store::changes::Position,
}

impl ImportJob {
    pub async fn make(files: Vec<File>) -> Result<Self> {
        let position = store::changes::position().await?;
        let mut entries = ImportPlan::default();
        for kind in [Source::KIND, RetiredKeys::KIND] {
            store::scan(&format!("{kind}/"), |rows| {
                let records = rows.iter().filter_map(|row| serde_json::from_str(&row.text).ok());
                records.for_each(|record| entries.add_existing(&record));
            })
            .await?;
        }
        let mut collections: HashMap<String, Id> = store::all::<Collection>()
            .await?
            .into_iter()
            .map(|saved| (saved.data.name, saved.id))
            .collect();
        let mut plan = Self {
            files: files.clone(),
            preview: Preview::default(),
            sources: VecDeque::new(),
            collections: Vec::new(),
            position,
        };
        for file in &files {
            let import = match read(file).await {
                Ok(import) => import,
                Err(error) if files.len() == 1 => return Err(error),
                Err(error) => Import {
                    warnings: vec![Warning { line: 1, message: error.0, is_loss: true }],
                    ..Import::default()
                },
            };
            plan.report(file, &import);
            for Entry { mut source, groups } in import.entries {
                source.item.join_subtitle();
                for name in groups {
                    let id = collections.entry(name).or_insert_with_key(|name| {
                        let id = new_id();
                        plan.collections.push((id.clone(), Collection { name: name.clone() }));
                        id
                    });
                    add_missing(&mut source.collections, std::slice::from_ref(id));
                }
                let title = source.display_title();
                match entries.place(source) {
                    Placed::Duplicate => plan.preview.duplicates.add(|| title),
                    Placed::New => plan.preview.new.add(|| title),
                    Placed::LookAlike => {
                        plan.preview.look_alikes.add(|| title.clone());
                        plan.preview.new.add(|| title);
                    }
                }
            }
        }
        plan.sources = entries.finish(|source, old_key| {
            let change = || format!("{old_key} becomes {}: {}", source.key, source.display_title());
            plan.preview.rekeyed.add(change);
        });
        let used: HashSet<_> = plan.sources.iter().flat_map(|(it, _)| &it.collections).collect();
        plan.collections.retain(|(id, _)| used.contains(id));
        Ok(plan)
    }

    fn report(&mut self, file: &File, import: &Import) {
        let preview = &mut self.preview;
        if !import.format.is_empty()
            && !preview.formats.iter().any(|format| format == import.format)
        {
            preview.formats.push(import.format.into());
        }
        for warning in &import.warnings {
            let entry = || (file.name.clone(), warning.clone());
            if warning.is_loss {
                preview.unreadable.add(entry);
            } else {
                preview.warnings.add(entry);
            }
        }
    }
}

async fn read(file: &File) -> Result<Import> {
    let import = sidenote_formats::read(&files::blob(&file.url).await?)?;
    if import.format == sidenote_formats::BACKUP {
        return Err(Error::new(
            "This is a Sidenote backup. Restore it under Settings, Backup, which also brings back its notes.",
        ));
    }
    Ok(import)
}
