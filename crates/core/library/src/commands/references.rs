//! Finding the library's record of a work from the words of a reference to it.

use sidenote_model::identifier::Identifier;
use sidenote_model::{Item, Record, Source};

use crate::lookup;
use crate::plan::{Plan, Records, Result};
use crate::works::Agreement;

/// A title holds at most this many runs between punctuation marks.
const MOST_RUNS: usize = 4;

pub async fn source_in_reference(
    plan: &mut Plan<impl Records>,
    reference: &str,
) -> Result<Option<Record<Source>>> {
    let keys = lookup_keys(reference);
    plan.prefetch_lookups(keys.iter().map(|(key, _)| key.clone())).await?;
    for (key, is_identifier) in keys {
        for source in plan.find::<Source>(&key).await?.into_iter().filter(Record::is_live) {
            let agreement = Agreement::between(reference, &source.data.item);
            if agreement.is_whole() || is_identifier && agreement.matches_reference() {
                return Ok(Some(source));
            }
        }
    }
    Ok(None)
}

/// For each identifier in it, and for each stretch that could be its title.
fn lookup_keys(reference: &str) -> Vec<(String, bool)> {
    let keys_of = |field: &str, value: &str| {
        let mut source = Source { item: Item::default(), ..Source::default() };
        source.item.set_text(field, value);
        lookup::source_keys(&source)
            .into_iter()
            .map(move |key| (key, field != "title"))
            .collect::<Vec<_>>()
    };
    let mut keys = Vec::new();
    for identifier in Identifier::parse_all(reference).0 {
        match identifier {
            Identifier::Doi(doi) => keys.extend(keys_of("DOI", &doi)),
            Identifier::Arxiv(id) => keys.extend(keys_of("DOI", &format!("10.48550/arXiv.{id}"))),
            _ => {}
        }
    }
    let runs: Vec<_> = reference
        .split_inclusive(['.', ',', ':', '?', '"', '“', '”', ')', '，', '。', '['])
        .collect();
    for length in 1..=MOST_RUNS {
        keys.extend(runs.windows(length).flat_map(|title| keys_of("title", &title.concat())));
    }
    keys
}
