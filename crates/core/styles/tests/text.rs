//! Finding styles by names in every script.

use sidenote_styles::{Error, Files, Index, block_on, languages, locale, style};
use sidenote_test_text::{Syntax, check, text, word};

const NAMES: Syntax = &["-", "/", "&", " ", "(", "en", "US"];

struct EmptyPack;

impl Files for EmptyPack {
    async fn read(&self, name: &str) -> Result<Vec<u8>, String> {
        assert!(name.len() == "00.pack".len() && !name.contains('/'));
        Ok(Vec::new())
    }
}

#[test]
fn a_style_is_found_by_its_own_title() {
    check((word(), text(NAMES)), |(start, rest)| {
        let title = start + &rest.replace(char::is_control, "");
        let index = Index::parse(&format!("other\tOther\t\tnote\nwanted\t{title}\t\tnote"));
        assert_eq!(index.search(&title)[0].title, title);
    });
}

#[test]
fn any_table_has_a_row_for_each_line() {
    check(text(&["\t", "\n"]), |table| {
        assert_eq!(Index::parse(&table).listings().count(), table.lines().count());
        assert_eq!(languages(&table).len(), table.lines().count());
    });
}

#[test]
fn an_unknown_name_is_reported_and_never_used_as_a_path() {
    check(text(NAMES), |name| {
        assert_eq!(block_on(style(&EmptyPack, &name)), Err(Error::NoStyle(name.clone())));
        assert_eq!(block_on(locale(&EmptyPack, &name)), Err(Error::NoLocale(name)));
    });
}
