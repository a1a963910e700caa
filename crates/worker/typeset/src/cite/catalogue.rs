//! Which styles and languages there are.

use std::cell::RefCell;
use std::collections::HashSet;
use std::rc::Rc;

use sidenote_browser::{Error, Result, store};
use sidenote_csl::{Processor, Style};
use sidenote_messages::cite::{
    BIBTEX, COMMON_STYLES, CUSTOM_PREFIX, CheckStyle, Citing, ExportStyle, ExportTemplate,
    ListLanguages, NameStyle, SearchStyles, StyleListing, StyleMatches, TEMPLATE_PREFIX,
};
use sidenote_model::template::{CustomStyle, Template};
use sidenote_styles::{Files, Index, LOCALE_INDEX, Listing, STYLE_INDEX};

use super::load::{self, Pack};
use super::templates;

const MOST_SHOWN: usize = 50;

thread_local! {
    static INDEX: RefCell<Option<Rc<Index>>> = RefCell::default();
}

pub async fn search(SearchStyles { query }: SearchStyles) -> Result<StyleMatches> {
    let index = index().await?;
    let bundled = |id: &str| index.listings().find(|listing| listing.id == id).map(listed);
    let common = COMMON_STYLES.iter().map(|(id, name)| StyleListing {
        id: (*id).into(),
        name: (*name).into(),
        kind: bundled(id).map(|listing| listing.kind).unwrap_or_default(),
    });
    let mut styles = own_styles().await?;
    styles.extend(common);
    let words = query.trim().to_lowercase();
    if words.is_empty() {
        let favourites = store::settings::<Citing>().await?.favourites;
        let known = |id: &String| {
            styles.iter().find(|style| style.id == *id).cloned().or_else(|| bundled(id))
        };
        let favourites: Vec<_> = favourites.iter().filter_map(known).collect();
        styles.splice(..0, favourites);
    } else {
        styles
            .retain(|style| words.split(' ').all(|word| style.name.to_lowercase().contains(word)));
        styles.extend(index.search(&query).into_iter().map(listed));
    }
    let mut seen = HashSet::new();
    styles.retain(|style| seen.insert(style.id.clone()));
    let total = if words.is_empty() { index.listings().count() } else { styles.len() };
    styles.truncate(if words.is_empty() { usize::MAX } else { MOST_SHOWN });
    Ok(StyleMatches { styles, total })
}

pub async fn name(NameStyle { id }: NameStyle) -> Result<String> {
    if let Some(record) = id.strip_prefix(TEMPLATE_PREFIX) {
        return Ok(load::own::<Template>(record).await?.display_name());
    }
    let style = load::style(Some(id)).await?;
    Ok(style.processor.map_or(style.id, |processor| processor.style().title.clone()))
}

pub async fn languages(_: ListLanguages) -> Result<Vec<(String, String)>> {
    let mut languages = sidenote_styles::languages(&text(LOCALE_INDEX).await?);
    languages.sort_by(|a, b| a.english_name.cmp(&b.english_name));
    Ok(languages.into_iter().map(|language| (language.tag, language.english_name)).collect())
}

pub async fn check(CheckStyle { xml }: CheckStyle) -> Result<String> {
    Ok(Processor::from_xml(&Pack, &xml, None).await?.style().title.clone())
}

pub async fn export(ExportStyle { style }: ExportStyle) -> Result<Option<String>> {
    let mut id = load::style(style).await?.id;
    if let Some(record) = id.strip_prefix(TEMPLATE_PREFIX) {
        let template = load::own(record).await?;
        return templates::export(ExportTemplate { id: record.into(), template }).await.map(Some);
    }
    if let Some(record) = id.strip_prefix(CUSTOM_PREFIX) {
        let xml = load::own::<CustomStyle>(record).await?.xml;
        let Err(sidenote_csl::Error::Dependent { parent, .. }) = Style::parse(&xml) else {
            return Ok(Some(xml));
        };
        id = parent;
    }
    Ok(if id == BIBTEX { None } else { Some(sidenote_styles::style(&Pack, &id).await?.xml) })
}

async fn own_styles() -> Result<Vec<StyleListing>> {
    let templates = store::all::<Template>().await?.into_iter().map(|record| StyleListing {
        id: format!("{TEMPLATE_PREFIX}{}", record.id),
        name: record.data.display_name(),
        kind: "template".into(),
    });
    let files = store::all::<CustomStyle>().await?.into_iter().map(|record| StyleListing {
        id: format!("{CUSTOM_PREFIX}{}", record.id),
        name: record.data.name,
        kind: "your file".into(),
    });
    Ok(templates.chain(files).collect())
}

fn listed(listing: &Listing) -> StyleListing {
    StyleListing {
        id: listing.id.clone(),
        name: listing.title.clone(),
        kind: listing.format.clone(),
    }
}

async fn index() -> Result<Rc<Index>> {
    if let Some(index) = INDEX.with_borrow(Clone::clone) {
        return Ok(index);
    }
    let index = Rc::new(Index::parse(&text(STYLE_INDEX).await?));
    INDEX.set(Some(index.clone()));
    Ok(index)
}

async fn text(file: &str) -> Result<String> {
    Ok(String::from_utf8(Pack.read(file).await.map_err(Error)?)?)
}
