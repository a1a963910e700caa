use sidenote_browser::{Error, Result, store};
use sidenote_formats::decode;
use sidenote_library::note_id;
use sidenote_library::revise::{Change, Edit};
use sidenote_markdown::archive;
use sidenote_markdown::front_matter::NoteFile;
use sidenote_messages::notes::{ImportNotes, ImportedNotes};
use sidenote_model::{Id, Note};

const ENDINGS: [&str; 3] = ["md", "markdown", "txt"];

pub async fn import(ImportNotes { file }: ImportNotes) -> Result<ImportedNotes> {
    let files = match stem(&file.name) {
        _ if file.bytes.starts_with(b"PK\x03\x04") => {
            archive::unpack(&file.bytes, |path| stem(path).is_some())?
        }
        Some(_) => vec![(file.name.clone(), file.bytes)],
        None => Vec::new(),
    };
    if files.is_empty() {
        return Err(Error(format!(
            "{} is not a .md or .txt file, nor a zip that holds any.",
            file.name
        )));
    }
    let (mut imported, mut edits) = (ImportedNotes::default(), Vec::new());
    for (path, bytes) in files {
        let decoded = decode::text(&bytes);
        imported.garbled.extend(decoded.is_lossy.then(|| path.clone()));
        let text = decoded.text;
        if text.contains('\0') {
            return Err(Error(format!("{path} is not text, so nothing was imported.")));
        }
        let NoteFile { id, mut note, source_key, .. } =
            NoteFile::read(stem(&path).unwrap_or_default(), &text);
        if let Some(key) = source_key {
            note.source = store::source_with_key(&key).await?.map(|source| source.id);
        }
        let id = id.filter(|id| !id.trim().is_empty());
        match place_for(id, &note).await?.filter(|id| !imported.added.contains(id)) {
            Some(id) => {
                edits.extend([Edit::create(&id, &note), Edit::of::<Note>(&id, Change::Restore)]);
                imported.added.push(id);
            }
            None => imported.known += 1,
        }
    }
    store::write(edits).await.map(|()| imported)
}

/// The id to store a note under, unless it is here already. A file that differs from the note with
/// its id becomes a second note, so that neither is lost.
async fn place_for(own_id: Option<Id>, note: &Note) -> Result<Option<Id>> {
    let says_the_same = |other: &Note| {
        (&other.title, &other.body, &other.cornell) == (&note.title, &note.body, &note.cornell)
    };
    if let Some(id) = own_id {
        match store::get_even_trashed::<Note>(&id).await? {
            Some(here) if !says_the_same(&here.data) => {}
            Some(here) if here.is_live() => return Ok(None),
            _ => return Ok(Some(id)),
        }
    }
    let id = note_id::from_text(note);
    Ok(store::get::<Note>(&id).await?.is_none().then_some(id))
}

/// A note file's name without its ending. Hidden files, such as Obsidian's trash, are no notes.
fn stem(path: &str) -> Option<&str> {
    let (stem, ending) = path.rsplit('/').next()?.rsplit_once('.')?;
    let is_hidden = path.split('/').any(|part| part.starts_with('.'));
    (ENDINGS.contains(&ending.to_lowercase().as_str()) && !is_hidden).then_some(stem)
}
