//! schema.org in JSON-LD.

use serde_json::Value;
use sidenote_model::{Date, Item, Name, identifier, markup};

use crate::prune::Script;
use crate::{Page, byline, dom};

/// schema.org's types with CSL's, the most telling first.
#[rustfmt::skip]
const TYPES: [(&str, &str); 21] = [
    ("ScholarlyArticle", "article-journal"), ("Thesis", "thesis"), ("Chapter", "chapter"),
    ("NewsArticle", "article-newspaper"), ("BlogPosting", "post-weblog"), ("Report", "report"),
    ("TechArticle", "webpage"), ("Article", "webpage"), ("SocialMediaPosting", "post"),
    ("DiscussionForumPosting", "post"), ("Dataset", "dataset"), ("Book", "book"),
    ("SoftwareSourceCode", "software"), ("Recipe", "webpage"), ("Review", "webpage"),
    ("PodcastEpisode", "broadcast"), ("VideoObject", "motion_picture"), ("Question", "post"),
    ("CreativeWork", "webpage"), ("HowTo", "webpage"), ("WebPage", "webpage"),
];

/// Every top-level thing of every block, with graphs and main entities unpacked.
pub fn parse(scripts: &[Script]) -> Vec<Value> {
    let blocks = scripts.iter().filter(|script| script.is_json_ld).filter_map(|script| {
        // Sites leave raw line breaks in strings, and wrap the block in CDATA.
        let text = script.text.replace(['\n', '\r', '\t'], " ").replace("<![CDATA[", "");
        serde_json::Deserializer::from_str(&text[text.find(['{', '['])?..]).into_iter().next()?.ok()
    });
    let mut queue: std::collections::VecDeque<Value> = blocks.collect();
    let mut things = Vec::new();
    while let Some(mut value) = queue.pop_front() {
        match &mut value {
            Value::Array(values) => queue.extend(values.drain(..)),
            Value::Object(fields) => {
                queue.extend(fields.remove("@graph"));
                queue.extend(fields.remove("mainEntity").filter(Value::is_object));
                things.push(value);
            }
            _ => {}
        }
    }
    things
}

/// The thing that the page is about.
pub struct Thing<'a> {
    things: &'a [Value],
    main: &'a Value,
    pub schema_type: &'static str,
    pub csl_type: &'static str,
}

impl<'a> Thing<'a> {
    pub fn of(page: &'a Page) -> Option<Self> {
        let things = &page.linked_data;
        TYPES.iter().find_map(|&(schema_type, csl_type)| {
            let main = things.iter().find(|thing| has_type(thing, schema_type))?;
            Some(Self { things, main, schema_type, csl_type })
        })
    }

    pub fn title(&self) -> Option<String> {
        text(&self.main["headline"]).or_else(|| text(&self.main["name"]))
    }

    pub fn published(&self) -> Option<Date> {
        let of = |thing: &Value| {
            ["datePublished", "uploadDate", "dateCreated"]
                .iter()
                .find_map(|key| Date::parse(&text(&thing[key])?))
        };
        let pages = self
            .things
            .iter()
            .filter(|thing| has_type(thing, "Page") || has_type(thing, "Article"));
        [self.main].into_iter().chain(pages).filter_map(of).find(super::social::is_plausible)
    }

    pub fn modified(&self) -> Option<Date> {
        Date::parse(&text(&self.main["dateModified"])?)
    }

    pub fn authors(&self) -> Vec<Name> {
        let others = self
            .things
            .iter()
            .filter(|thing| has_type(thing, "Page") || has_type(thing, "Article"));
        let lists = [self.main]
            .into_iter()
            .chain(others)
            .flat_map(|thing| [&thing["author"], &thing["creator"]]);
        let mut lists = lists.map(|list| {
            each(list).take(5000).flat_map(|author| names(self.linked(author))).collect::<Vec<_>>()
        });
        lists.find(|names| !names.is_empty()).unwrap_or_default()
    }

    pub fn publisher(&self) -> Option<String> {
        text(self.linked(each(&self.main["publisher"]).next()?))
            .filter(|name| !name.contains("://"))
    }

    /// The fields that need no weighing against the rest of the page.
    pub fn details(&self) -> Item {
        let mut item = Item::default();
        let mut set =
            |field, value: Option<String>| item.set_text(field, &value.unwrap_or_default());
        set(
            "abstract",
            text(&self.main["abstract"])
                .or_else(|| text(&self.main["description"]))
                .map(|text| markup::from_html(&text)),
        );
        set("ISBN", text(&self.main["isbn"]));
        if ["dataset", "software"].contains(&self.csl_type) {
            set("version", text(&self.main["version"]));
        }
        let ids = ["identifier", "sameAs", "@id"].into_iter().flat_map(|key| each(&self.main[key]));
        let mut ids = ids.filter_map(|id| text(id.get("value").unwrap_or(id)));
        set(
            "DOI",
            ids.find_map(|id| {
                identifier::doi(&id).filter(|_| !id.contains("://") || id.contains("doi.org/"))
            }),
        );
        let parents = std::iter::successors(self.main.get("isPartOf"), |part| part.get("isPartOf"));
        for part in parents.filter(|_| ["article-journal", "chapter"].contains(&self.csl_type)) {
            let is_container = has_type(part, "Periodical") || has_type(part, "Book");
            let found = [
                ("volume", text(&part["volumeNumber"])),
                ("issue", text(&part["issueNumber"])),
                ("container-title", text(part).filter(|_| is_container)),
            ];
            found
                .into_iter()
                .filter(|(_, value)| value.is_some())
                .for_each(|(field, value)| set(field, value));
        }
        item
    }

    fn linked(&self, value: &'a Value) -> &'a Value {
        let id = value.get("@id").filter(|_| value.get("name").is_none());
        let target =
            self.things.iter().take(500).find(|thing| {
                id.is_some() && thing.get("@id") == id && thing.get("name").is_some()
            });
        target.unwrap_or(value)
    }
}

pub fn site_name(page: &Page) -> Option<String> {
    page.linked_data.iter().find(|thing| has_type(thing, "WebSite")).and_then(text)
}

fn names(author: &Value) -> Vec<Name> {
    if let (Some(family), Some(given)) = (text(&author["familyName"]), text(&author["givenName"])) {
        return vec![Name::from_parts(&family, &given)];
    }
    let written = match &author["name"] {
        Value::Array(names) => names.iter().filter_map(text).collect::<Vec<_>>().join("; "),
        _ => text(author).unwrap_or_default(),
    };
    let names = byline::parse(&written);
    let is_organisation = has_type(author, "Organization") && names.len() == 1;
    if is_organisation { vec![Name::organisation(&written)] } else { names }
}

fn has_type(thing: &Value, ending: &str) -> bool {
    let ending = ending.to_ascii_lowercase();
    each(&thing["@type"])
        .filter_map(Value::as_str)
        .any(|name| name.to_ascii_lowercase().ends_with(&ending))
}

fn each(value: &Value) -> impl Iterator<Item = &Value> {
    value.as_array().map_or(std::slice::from_ref(value), Vec::as_slice).iter()
}

fn text(value: &Value) -> Option<String> {
    match value {
        Value::String(text) => Some(dom::unescaped(text)).filter(|text| !text.is_empty()),
        Value::Number(number) => Some(number.to_string()),
        Value::Array(values) => text(values.first()?),
        Value::Object(fields) => text(fields.get("name").or(fields.get("@value"))?),
        _ => None,
    }
}
