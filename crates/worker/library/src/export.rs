//! Sources as the text of a file.

use std::collections::{BTreeMap, BTreeSet};

use sidenote_browser::{Result, clock, store};
use sidenote_formats::{Format, csv};
use sidenote_messages::formats::{ExportBackup, ExportListed, ExportLog, ExportSources};
use sidenote_model::backup::Backup;
use sidenote_model::source::Article;
use sidenote_model::{Collection, Entity, Id, Listed, Note, Record, Source};

pub async fn sources(ExportSources { ids, format }: ExportSources) -> Result<String> {
    let sources: Vec<Source> =
        store::get_many(&ids).await?.into_iter().map(|record| record.data).collect();
    Ok(sidenote_formats::write(&sources, format))
}

pub async fn log(ExportLog { ids }: ExportLog) -> Result<String> {
    let mut notes = BTreeMap::<Id, Vec<Note>>::new();
    for note in notes_on(&ids).await? {
        notes.entry(note.data.source.clone().unwrap_or_default()).or_default().push(note.data);
    }
    let sources = store::get_many::<Source>(&ids).await?.into_iter();
    Ok(sidenote_formats::research_log(
        &sources
            .map(|source| (source.data, notes.remove(&source.id).unwrap_or_default()))
            .collect::<Vec<_>>(),
    ))
}

pub async fn backup(ExportBackup { ids }: ExportBackup) -> Result<String> {
    let sources = store::get_many::<Source>(&ids).await?;
    let collections: BTreeSet<Id> =
        sources.iter().flat_map(|source| source.data.collections.clone()).collect();
    let records = [
        untyped(sources)?,
        untyped(notes_on(&ids).await?)?,
        untyped(store::get_many::<Article>(&ids).await?)?,
        untyped(store::get_many::<Collection>(&Vec::from_iter(collections)).await?)?,
    ];
    Ok(serde_json::to_string(&Backup::new(clock::now(), records.concat()))?)
}

pub async fn listed(ExportListed { results, format }: ExportListed) -> Result<String> {
    if format != Format::Csv {
        return Ok(sidenote_formats::write(
            &results.into_iter().map(|result| result.source).collect::<Vec<_>>(),
            format,
        ));
    }
    let header = [csv::header(), vec!["Cited by".into(), "PDF".into()]].concat();
    let row = |Listed { source, cited_by }: Listed| {
        let extra = [cited_by.map(|count| count.to_string()), source.pdf_url.clone()];
        [csv::row(&source), extra.map(Option::unwrap_or_default).into()].concat()
    };
    Ok(csv::table([header].into_iter().chain(results.into_iter().map(row))))
}

async fn notes_on(sources: &[Id]) -> Result<Vec<Record<Note>>> {
    let sources: BTreeSet<&Id> = sources.iter().collect();
    let mut notes = store::all::<Note>().await?;
    notes.retain(|note| note.data.source.as_ref().is_some_and(|source| sources.contains(source)));
    Ok(notes)
}

fn untyped<T: Entity>(records: Vec<Record<T>>) -> Result<Vec<Record>> {
    records.iter().map(|record| Ok(record.with_data(serde_json::to_value(&record.data)?))).collect()
}
