//! Reading and writing files whose text is of every script.

use sidenote_formats::{Format, bibtex, csv, decode, read, research_log, write};
use sidenote_model::{Item, Name, Note, Source};
use sidenote_test_text::{Syntax, check, check_few, item, keeps_letters, text, word};

use super::{FORMATS, PIECES, STARTS};

const FIELDS: Syntax =
    &["{", "}", "\\", "$", "%", "@", "\"", ",", ";", "=", "\n", "\r", "-", "<i>", "</i>", " and "];

fn source(item: Item) -> Source {
    Source { item, ..Source::default() }
}

#[test]
fn a_damaged_file_gives_warnings_on_its_own_lines() {
    check((0..STARTS.len(), text(&PIECES)), |(format, rest)| {
        let file = format!("{}{rest}}}}}", STARTS[format]);
        let lines = 1..=file.split(['\n', '\r']).count();
        match read(file.as_bytes()) {
            Ok(import) => assert!(import.warnings.iter().all(|it| lines.contains(&it.line))),
            Err(error) => assert!(error.to_string().ends_with('.')),
        }
    });
}

#[test]
fn no_field_breaks_out_of_its_entry() {
    check_few((item(FIELDS), text(FIELDS), text(FIELDS)), |(mut item, key, tag)| {
        item.set_text("title", &format!("Eels {}", item.plain_title()));
        let source = Source { key, tags: vec![tag], ..source(item) };
        for format in FORMATS {
            let file = write(&[source.clone(), source.clone()], format);
            let import = read(file.as_bytes()).unwrap();
            assert_eq!((import.entries.len(), import.warnings), (2, Vec::new()), "{file}");
        }
    });
}

#[test]
fn words_of_any_script_survive_every_format() {
    check((word(), word(), word()), |(title, family, given)| {
        let mut item = Item::new("book");
        item.set_text("title", &format!("{title} {given}"));
        item.set_names("author", &[Name::person(&family, &given)]);
        let source = Source { key: family, tags: vec![title], ..source(item) };
        for format in FORMATS {
            let file = write(std::slice::from_ref(&source), format);
            assert_eq!(read(file.as_bytes()).unwrap().entries[0].source, source, "{file}");
        }
        let entry = bibtex::entry(&source, bibtex::Dialect::BibLaTex);
        assert_eq!(entry, write(&[source], Format::BibLaTex));
    });
}

#[test]
fn lists_for_people_keep_every_letter() {
    check_few((item(FIELDS), text(FIELDS)), |(item, body)| {
        let (title, source) = (item.plain_title(), source(item));
        assert!(keeps_letters(&title, &write(std::slice::from_ref(&source), Format::ReadingList)));
        assert!(keeps_letters(&title, &csv::table([csv::row(&source)])));
        let log = research_log(&[(source, vec![Note { body: body.clone(), ..Note::default() }])]);
        assert!(keeps_letters(&(title + &body), &log));
    });
}

#[test]
fn unicode_is_decoded_whatever_the_file_calls_it() {
    const LABELS: Syntax = &["encoding=", "charset=", "\"", "latin1", "utf-16", "shift_jis"];
    check(text(LABELS), |text| {
        let text = format!("<p>{}", text.replace('\0', ""));
        assert_eq!(decode::text(text.as_bytes()).text, text);
        assert_eq!(decode::html(text.as_bytes(), Some(&text)), text);
        let units = [0xfeff].into_iter().chain(text.encode_utf16());
        let utf16: Vec<u8> = units.flat_map(u16::to_le_bytes).collect();
        assert_eq!(decode::text(&utf16).text, text);
    });
}
