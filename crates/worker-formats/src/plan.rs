//! What importing some files would add to the library as it stands.

use std::collections::{HashMap, HashSet, VecDeque};

use sidenote_browser::{Error, Result, files, new_id, store};
use sidenote_formats::{Entry, Import, Warning};
use sidenote_library::{citation_key, lookup};
use sidenote_messages::formats::{File, Preview};
use sidenote_model::{Collection, Id, Source};

use crate::known::Known;

pub struct Plan {
    pub files: Vec<File>,
    pub preview: Preview,
    /// Still to be written.
    pub sources: VecDeque<Source>,
    pub collections: Vec<(Id, Collection)>,
    /// How far the library's log of changes went when this was planned.
    pub position: store::changes::Position,
}

impl Plan {
    pub async fn make(files: Vec<File>) -> Result<Self> {
        let position = store::changes::position().await?;
        let mut known = Known::default();
        store::all::<Source>().await?.iter().for_each(|saved| _ = known.insert(&saved.data.item));
        let mut keys = Keys {
            taken: store::lookup_keys("key:").await?.into_iter().map(|(key, _)| key).collect(),
            tried: HashMap::new(),
        };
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
                let title = || {
                    source
                        .item
                        .text("title")
                        .map_or("Untitled".into(), |_| source.item.plain_title())
                };
                if !known.insert(&source.item) {
                    plan.preview.duplicates.add(title);
                    continue;
                }
                plan.preview.new.add(title);
                for name in groups {
                    let id = collections.entry(name).or_insert_with_key(|name| {
                        let id = new_id();
                        plan.collections.push((id.clone(), Collection { name: name.clone() }));
                        id
                    });
                    sidenote_library::recapture::add_missing(
                        &mut source.collections,
                        std::slice::from_ref(id),
                    );
                }
                plan.sources.push_back(source);
            }
        }
        // Keys from the file go first, so that none is lost to a key that was made up.
        let keeps_key: Vec<bool> =
            plan.sources.iter().map(|source| keys.claim(&source.key)).collect();
        for (source, _) in plan.sources.iter_mut().zip(keeps_key).filter(|(_, keeps)| !keeps) {
            source.key = keys.free(source);
        }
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
            if warning.is_loss { &mut preview.unreadable } else { &mut preview.warnings }
                .add(|| (file.name.clone(), warning.clone()));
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

struct Keys {
    taken: HashSet<String>,
    tried: HashMap<String, usize>,
}

impl Keys {
    fn claim(&mut self, key: &str) -> bool {
        citation_key::validate(key).is_ok() && self.taken.insert(lookup::source_with_key(key))
    }

    fn free(&mut self, source: &Source) -> String {
        let wanted = if citation_key::validate(&source.key).is_ok() {
            source.key.clone()
        } else {
            citation_key::suggest(&source.item)
        };
        let tried = self.tried.entry(wanted.clone()).or_default();
        loop {
            let key = citation_key::candidate(&wanted, *tried);
            *tried += 1;
            if self.taken.insert(lookup::source_with_key(&key)) {
                return key;
            }
        }
    }
}
