use sidenote_library::commands::{Command, linked_note};
use sidenote_model::{Id, Note};

use crate::support::Library;

fn titled(library: &mut Library, title: &str) -> Id {
    library.put(Note { title: title.into(), ..Note::default() })
}

/// As the editor does.
fn type_title(library: &mut Library, id: &str, title: &str) {
    library.edit(id, |note: &mut Note| {
        (note.linked_as, note.title) = (Some(note.link_name()), title.into());
    });
}

fn rename(library: &mut Library, id: &str, title: &str) {
    type_title(library, id, title);
    library.run(Command::RenameLinks { note: id.into() }).unwrap();
}

fn target(library: &mut Library, title: &str) -> Option<Id> {
    library.commit(async |plan| linked_note(plan, title).await).unwrap()
}

#[test]
fn links_follow_only_the_note_that_they_lead_to() {
    let mut library = Library::default();
    let [first, second] = ["Café"; 2].map(|title| titled(&mut library, title));
    let linking = library.write("[[cafe|there]]");
    rename(&mut library, &second, "Bar");
    assert_eq!(library.body(&linking), "[[cafe|there]]");
    rename(&mut library, &first, "東京");
    assert_eq!(library.body(&linking), "[[東京|there]]");
    assert_eq!(library.get::<Note>(&first).data.linked_as, None);
}

#[test]
fn taking_another_notes_title_takes_none_of_its_links() {
    let mut library = Library::default();
    let [older, newer] = ["Ebb", "Flood"].map(|title| titled(&mut library, title));
    let linking = library.write("[[Ebb]] [[Flood]]");
    rename(&mut library, &older, "Flood");
    assert_eq!(library.body(&linking), "[[Ebb]] [[Flood]]");
    assert_eq!(
        ["Ebb", "Flood"].map(|title| target(&mut library, title)),
        [Some(older), Some(newer)]
    );
}

#[test]
fn an_unfinished_rename_breaks_no_link() {
    let mut library = Library::default();
    let note = titled(&mut library, "Ebb");
    type_title(&mut library, &note, "Flo");
    assert_eq!(target(&mut library, "Ebb"), Some(note));
}
