use serde_json::json;
use sidenote_library::commands::{self, Command, Filed, Journal, Merge};
use sidenote_library::plan::key;
use sidenote_library::{file_link, lookup};
use sidenote_model::file::{Area, Attachment, PdfPlace};
use sidenote_model::note::Highlight;
use sidenote_model::{Id, Note, Source};

use crate::support::{Library, article};

const A: &str = "aaaaaaaaaaaaaaaa1111";
const B: &str = "bbbbbbbbbbbbbbbb2222";
const ADDRESS: &str = "https://fen.example/download.php";

fn file(hash: &str) -> Attachment {
    Attachment { hash: hash.into(), pages: 3, ..Attachment::default() }
}

fn untitled(name: &str) -> Source {
    let item = serde_json::from_value(json!({ "type": "document", "title": name })).unwrap();
    Source { item, ..Source::default() }
}

impl Library {
    fn add_pdf(&mut self, file: Attachment, work: Source) -> (Filed, Journal) {
        let add = async |plan: &mut _| {
            Ok((commands::add_pdf(plan, file, work, false).await?, Journal::of(plan).await?))
        };
        self.commit(add).unwrap()
    }

    fn mark(&mut self, hash: &str, page: u32, source: Option<&Id>) -> Id {
        let areas = vec![Area { page, ..Area::default() }];
        let pdf = Some(PdfPlace { file: hash.into(), areas, ..PdfPlace::default() });
        let highlight = Some(Highlight { pdf, ..Highlight::default() });
        self.put(Note { highlight, source: source.cloned(), ..Note::default() })
    }

    fn place(&self, note: &str) -> PdfPlace {
        self.get::<Note>(note).data.pdf_place().unwrap().clone()
    }

    /// Answers with the bytes that go.
    fn purge_all(&mut self) -> Vec<String> {
        let all = Command::Purge(self.0.records.keys().cloned().collect());
        let purge = async |plan: &mut _| {
            all.plan(plan).await?;
            plan.released_content().await
        };
        self.commit(purge).unwrap()
    }
}

#[test]
fn a_highlight_gets_its_source_and_follows_the_page_range() {
    let mut library = Library::default();
    let note = library.mark(A, 1, None);
    let (filed, _) = library.add_pdf(file(A), article("Tidal gates", json!({ "page": "101-103" })));
    assert_eq!(library.get::<Note>(&note).data.source, Some(filed.source.clone()));
    assert_eq!(library.place(&note).printed_page.unwrap(), "102");
    library.edit(&filed.source, |source: &mut Source| source.item.set_text("page", "7-20"));
    assert_eq!(library.place(&note).printed_page, None);
}

#[test]
fn pdfs_that_share_only_a_name_or_an_address_are_two_works() {
    for url in [None, Some(ADDRESS.to_owned())] {
        let mut library = Library::default();
        for hash in [A, B, A] {
            library.add_pdf(Attachment { url: url.clone(), ..file(hash) }, untitled("download"));
        }
        assert_eq!((library.live::<Source>().len(), library.live::<Attachment>().len()), (2, 2));
    }
}

#[test]
fn files_follow_a_merge_and_its_undo() {
    let mut library = Library::default();
    let kept = library.add_pdf(file(A), article("Tidal gates", json!({}))).0.source;
    let other = library.add_pdf(file(B), article("Salt marshes", json!({}))).0.source;
    let repeated = Attachment { source: other.clone(), ..file(A) };
    library.commit(async |plan| commands::attach(plan, repeated).await).unwrap();
    let owners = |library: &Library| {
        library.live::<Attachment>().into_iter().map(|file| file.data.source).collect::<Vec<_>>()
    };
    let merge = Merge { sources: vec![kept.clone(), other.clone()], ..Merge::default() };
    let journal = library.run(Command::Merge(merge)).unwrap();
    assert_eq!(owners(&library), [kept.as_str(), &kept]);
    library.undo(&journal).unwrap();
    assert_eq!(owners(&library), [kept.as_str(), &other, &other]);
}

#[test]
fn bytes_go_only_with_the_last_record_that_needs_them() {
    let mut library = Library::default();
    let first = library.add_pdf(file(A), article("Tidal gates", json!({}))).0.source;
    let second = library.add(article("Salt marshes", json!({})));
    let shared = Attachment { source: second.clone(), ..file(A) };
    library.commit(async |plan| commands::attach(plan, shared).await).unwrap();
    let image = format!("![]({})", file_link::image(B));
    let notes = [library.write(&image), library.write(&image)];
    for (source, note, released) in [(&first, &notes[0], 0), (&second, &notes[1], 2)] {
        library.trash::<Source>(source);
        library.trash::<Note>(note);
        assert_eq!(library.purge_all().len(), released);
    }
    assert!(library.all::<Attachment>().is_empty());
}

#[test]
fn undoing_an_addition_spares_a_file_that_has_been_marked() {
    let mut library = Library::default();
    let (marked, mut journal) = library.add_pdf(file(A), article("Tidal gates", json!({})));
    journal.extend(library.add_pdf(file(B), article("Salt marshes", json!({}))).1);
    library.mark(A, 0, Some(&marked.source));
    assert_eq!(library.undo(&journal).unwrap(), 1);
    let hashes: Vec<_> = library.live::<Attachment>().into_iter().map(|it| it.data.hash).collect();
    assert_eq!(hashes, [A]);
}

#[test]
fn a_replacement_takes_over_only_the_highlights_on_pages_that_are_alike() {
    let mut library = Library::default();
    let source = library.add_pdf(file(A), article("Tidal gates", json!({}))).0.source;
    let notes = [0, 2].map(|page| library.mark(A, page, Some(&source)));
    let old = library.live::<Attachment>().remove(0).id;
    let replace =
        async |plan: &mut _| commands::replace_file(plan, &old, file(B), |page| page == 0).await;
    assert_eq!(library.commit(replace).unwrap(), 1);
    assert_eq!(notes.map(|note| library.place(&note).file), [B, A]);
    assert!(
        lookup::keys(&library.0.records[&key::<Attachment>(&old)]).contains(&lookup::TRASH.into())
    );
}

#[test]
fn a_reference_finds_its_work_and_no_look_alike() {
    let mut library = Library::default();
    let id = library.add(article("Gates, tides and eels: a survey", json!({ "DOI": "10.5555/g" })));
    for (reference, is_found) in [
        ("[3] B. Okoro, “Gates, tides and eels: a survey,” Fen Letters, 2020.", true),
        ("Okoro, B. Fen Lett. 8, 101 (2020). doi:10.5555/g", true),
        ("Okoro, B. (2011). Gates, tides and eels: a survey. Fen Letters.", false),
    ] {
        let found =
            library.commit(async |plan| commands::source_in_reference(plan, reference).await);
        assert_eq!(
            found.unwrap().map(|source| source.id),
            is_found.then(|| id.clone()),
            "{reference}"
        );
    }
}

#[test]
fn a_replacement_cannot_be_undone_once_the_old_file_is_erased() {
    let mut library = Library::default();
    library.add_pdf(file(A), article("Tidal gates", json!({})));
    let old = library.live::<Attachment>().remove(0).id;
    let replace = async |plan: &mut _| {
        commands::replace_file(plan, &old, file(B), |_| true).await?;
        Journal::of(plan).await
    };
    let journal = library.commit(replace).unwrap();
    assert_eq!(library.purge_all(), [file_link::short_hash(A)]);
    assert_eq!(library.undo(&journal), Err(sidenote_library::plan::Error::Erased));
}

#[test]
fn highlights_follow_a_file_that_is_filed_elsewhere() {
    let mut library = Library::default();
    let wrong = library.add_pdf(file(A), article("Tidal gates", json!({}))).0.source;
    let note = library.mark(A, 0, Some(&wrong));
    library.trash::<Attachment>(&library.live::<Attachment>()[0].id);
    let right = library.add_pdf(file(A), article("Salt marshes", json!({}))).0.source;
    assert!(right != wrong && library.get::<Note>(&note).data.source == Some(right));
}

#[test]
fn a_damaged_hash_releases_no_bytes() {
    let mut library = Library::default();
    let source = library.add_pdf(file("a"), article("Tidal gates", json!({}))).0.source;
    library.trash::<Source>(&source);
    assert!(library.purge_all().is_empty());
}
