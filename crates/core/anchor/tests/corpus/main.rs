//! 1,000 seeded quotes on real pages that are then edited.
//!
//! `ANCHORING_CASES` names a file for the cases, which `bench/anchoring.mjs` gives to the baseline.

mod edits;
mod pages;

use std::io::Write;
use std::path::Path;
use std::{env, fs};

use edits::{Edit, Quoted, Random};
use serde_json::json;
use sidenote_anchor::Text;

const PAGES: usize = 100;
const QUOTES_A_PAGE: usize = 10;

#[test]
#[ignore = "needs the corpus"]
fn corpus_quotes_are_found_after_edits() {
    let beside = concat!(env!("CARGO_MANIFEST_DIR"), "/../../../../shared/corpus");
    let corpus = env::var("CORPUS").unwrap_or(beside.into());
    let mut random = Random(env::var("SEED").map_or(1, |seed| seed.parse().unwrap()));
    let mut cases = env::var("ANCHORING_CASES").ok().map(|path| fs::File::create(path).unwrap());
    let mut files = pages::files(Path::new(&corpus));
    files.sort_by_cached_key(|_| random.below(usize::MAX));
    let pages = files.iter().map(|file| pages::paragraphs(&Path::new(&corpus).join(file)));
    let pages: Vec<_> = pages.filter(|page| edits::prose(page).len() >= 5).take(PAGES).collect();
    assert_eq!(pages.len(), PAGES);

    let (mut surviving, mut right, mut wrong) = (0, 0, 0);
    for (number, page) in pages.iter().enumerate() {
        let other = &pages[(number + 1) % PAGES];
        let foreign: Vec<_> = edits::prose(other).iter().map(|at| other[*at].clone()).collect();
        for edit in Edit::ALL.into_iter().cycle().take(QUOTES_A_PAGE) {
            let mut quoted = Quoted::choose(page, &mut random);
            let (before, chosen) = quoted.text();
            let highlight = Text::new(&before).describe(chosen.clone()).unwrap();
            quoted.edit(edit, &foreign, &mut random);
            let (after, expected) = quoted.text();
            let found = Text::new(&after).find(&highlight);
            // Right means that the two share most of what either covers.
            let is_right = found.as_ref().is_some_and(|found| {
                let shared =
                    found.end.min(expected.end).saturating_sub(found.start.max(expected.start));
                2 * shared > found.len().max(expected.len())
            });
            surviving += usize::from(!expected.is_empty());
            right += usize::from(is_right);
            wrong += usize::from(found.is_some() && !is_right);
            if !is_right && (found.is_some() || !expected.is_empty()) {
                println!("{edit:?}: expected {expected:?}, found {found:?}: {:?}", highlight.exact);
            }
            if let Some(file) = &mut cases {
                let case = json!({ "before": before, "chosen": chosen, "after": after, "expected": expected, "found": found });
                file.write_all(format!("{case}\n").as_bytes()).unwrap();
            }
        }
    }
    println!("found {right} of {surviving} surviving quotes; {wrong} on wrong text");
    assert!(right * 100 >= surviving * 99 && wrong * 500 <= PAGES * QUOTES_A_PAGE);
}
