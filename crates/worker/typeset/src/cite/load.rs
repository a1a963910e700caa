//! From a style's id to a processor, keeping the last few.

use std::cell::RefCell;
use std::rc::Rc;

use sidenote_browser::{Error, Result, files, store};
use sidenote_csl::{Processor, template};
use sidenote_messages::cite::{BIBTEX, CUSTOM_PREFIX, Citing, TEMPLATE_PREFIX};
use sidenote_messages::settings::General;
use sidenote_model::Entity;
use sidenote_model::template::{CustomStyle, Template};
use sidenote_styles::Files;

const MOST_KEPT: usize = 6;

/// The styles that ship in the extension.
pub struct Pack;

pub struct Loaded {
    pub id: String,
    /// `None` for BibTeX, which is not a CSL style.
    pub processor: Option<Rc<Processor>>,
}

#[derive(PartialEq)]
enum Origin {
    Bundled(String),
    Xml(String),
}

struct Kept {
    origin: Origin,
    language: Option<String>,
    processor: Rc<Processor>,
}

thread_local! {
    static KEPT: RefCell<Vec<Kept>> = RefCell::default();
}

impl Files for Pack {
    async fn read(&self, name: &str) -> std::result::Result<Vec<u8>, String> {
        files::bundled(&format!("styles/{name}")).await.map_err(|error| error.0)
    }
}

pub async fn style(id: Option<String>) -> Result<Loaded> {
    let id = match id {
        Some(id) => id,
        None => store::settings::<General>().await?.style,
    };
    let processor = if id == BIBTEX {
        None
    } else if let Some(record) = id.strip_prefix(TEMPLATE_PREFIX) {
        Some(from_template(&own(record).await?).await?)
    } else if let Some(record) = id.strip_prefix(CUSTOM_PREFIX) {
        Some(processor(Origin::Xml(own::<CustomStyle>(record).await?.xml)).await?)
    } else {
        Some(processor(Origin::Bundled(id.clone())).await?)
    };
    Ok(Loaded { id, processor })
}

pub async fn from_template(template: &Template) -> Result<Rc<Processor>> {
    processor(Origin::Xml(template::to_csl(template, "", "1970-01-01"))).await
}

pub async fn own<T: Entity>(id: &str) -> Result<T> {
    let deleted = || Error(format!("This {} was deleted. Choose another style.", T::KIND));
    store::get(id).await?.map(|record| record.data).ok_or_else(deleted)
}

async fn processor(origin: Origin) -> Result<Rc<Processor>> {
    let language = store::settings::<Citing>().await?.language;
    let known = KEPT.with_borrow_mut(|kept| {
        let place = kept.iter().position(|kept| kept.origin == origin && kept.language == language);
        place.map(|place| kept.remove(place).processor)
    });
    let processor = match (known, &origin) {
        (Some(known), _) => known,
        (_, Origin::Bundled(id)) => {
            Rc::new(Processor::bundled(&Pack, id, language.as_deref()).await?)
        }
        (_, Origin::Xml(xml)) => {
            Rc::new(Processor::from_xml(&Pack, xml, language.as_deref()).await?)
        }
    };
    KEPT.with_borrow_mut(|kept| {
        kept.insert(0, Kept { origin, language, processor: processor.clone() });
        kept.truncate(MOST_KEPT);
    });
    Ok(processor)
}
