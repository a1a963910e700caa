use sidenote_browser::{Result, store};
use sidenote_library::duplicates::{DuplicateSet, Finder};
use sidenote_messages::library::FindDuplicates;
use sidenote_model::{Entity, Record, Source};

pub async fn find(_: FindDuplicates) -> Result<Vec<DuplicateSet>> {
    let mut finder = Finder::default();
    store::scan(&format!("{}/", Source::KIND), |rows| {
        let sources =
            rows.iter().filter_map(|row| serde_json::from_str::<Record<Source>>(&row.text).ok());
        sources.filter(Record::is_live).for_each(|source| finder.add_source(&source));
    })
    .await?;
    Ok(finder.sets_of_sources())
}
