//! Weighs a site's own rules, the tags and the visible page into one source.

use sidenote_library::address::{without_secrets, without_tracking};
use sidenote_library::recapture::add_address;
use sidenote_model::{Date, Item, Name, Source, identifier};

use crate::tags::linked_data::Thing;
use crate::tags::{scholarly, social};
use crate::title::{self, Title};
use crate::visible::Visible;
use crate::{Page, address, dom, kind, sites};

pub fn read(page: &Page) -> Source {
    let thing = Thing::of(page);
    let thing = thing.as_ref();
    let mut item = sites::read(page);
    let is_publication =
        scholarly::applies(page) || page.path().contains("/doi/") && doi_of_address(page).is_some();
    if is_publication {
        item.fill_from(scholarly::read(page));
    }
    item.fill_from(thing.map(Thing::details).unwrap_or_default());

    let title = title::read(page, thing);
    let visible = Visible::new(page, title.heading);
    fill(&mut item, "title", || {
        Some(title.text.clone())
            .filter(|text| !text.is_empty())
            .or_else(|| Some(without_tracking(&page.url)))
    });
    let authors = match (item.names("author"), item.0.contains_key("author")) {
        (_, false) => authors(page, thing, &visible, &title),
        (names, true) => names,
    };
    item.set_names("author", &split_as_declared(authors, thing));
    if !item.0.contains_key("issued") {
        item.set_date("issued", issued(page, thing, &visible, is_publication));
    }
    fill(&mut item, "DOI", || {
        doi_of_address(page).or_else(|| doi_beside_heading(page, &title, is_publication))
    });
    fill(&mut item, "abstract", || page.meta(&["og:description", "description"]));
    fill(&mut item, "language", || page.attribute_at("html", "lang"));
    let url = item.text("URL").map(|url| without_secrets(&url));
    let declared = || without_tracking(page.canonical.as_ref().unwrap_or(&page.url));
    item.set_text("URL", &url.unwrap_or_else(declared));

    if !item.0.contains_key("type") {
        let is_publication = is_publication || item.text("DOI").is_some();
        let kind = if is_publication {
            kind::of_publication(page, &item, thing)
        } else {
            kind::of_web_page(page, &item, thing)
        };
        item.set_text("type", kind);
    }
    place(&mut item, title.site.or_else(|| thing?.publisher()));
    item.0.retain(|_, value| !value.is_null());

    let pdf = page.meta(&["citation_pdf_url", "bepress_citation_pdf_url", "eprints.document_url"]);
    let pdf_url = pdf.and_then(|link| page.resolve(&link)).map(|url| without_secrets(&url));
    let mut source = Source { item, pdf_url, ..Source::default() };
    add_address(&mut source, &page.location);
    source
}

fn fill(item: &mut Item, field: &str, value: impl FnOnce() -> Option<String>) {
    if !item.0.contains_key(field) {
        item.set_text(field, &value().unwrap_or_default());
    }
}

/// The site is a web page's container, and the publisher of what stands alone.
fn place(item: &mut Item, site: Option<String>) {
    match item.csl_type() {
        "article" => {
            let server = item.text("container-title").or(item.text("publisher")).or(site);
            item.set_text("publisher", &server.unwrap_or_default());
            item.set("container-title", None);
            fill(item, "genre", || Some("Preprint".into()));
        }
        "book" if item.text("container-title") == item.text("title") => {
            item.set("container-title", None)
        }
        "book" | "thesis" | "chapter" | "paper-conference" => {}
        "report" | "dataset" | "software" | "motion_picture" => fill(item, "publisher", || site),
        _ => fill(item, "container-title", || site),
    }
}

/// The first list that names people. Failing that, an organisation or the site itself.
fn authors(page: &Page, thing: Option<&Thing>, visible: &Visible, title: &Title) -> Vec<Name> {
    let mut lists: Vec<Vec<Name>> =
        thing.map(Thing::authors).into_iter().chain(social::authors(page)).collect();
    let sites: Vec<String> =
        title.site.iter().cloned().chain(thing.and_then(Thing::publisher)).collect();
    let is_site = |name: &Name| title::is_site_name(page, &sites, &name.full());
    let is_person = |name: &Name| !name.given.is_empty() && !is_site(name);
    let shown = visible.authors();
    // Tags often name only the first of the people in the byline.
    let extends = |list: &Vec<Name>| {
        shown.len() > list.len()
            && list.iter().all(|name| shown.contains(name))
            && shown.iter().all(is_person)
    };
    let has_people = |list: &Vec<Name>| list.iter().any(is_person);
    let declared = lists.iter().position(|list| has_people(list) && !extends(list));
    lists.push(shown.clone());
    let best = declared.or_else(|| has_people(&shown).then_some(lists.len() - 1));
    let best =
        best.or_else(|| lists.iter().position(|list| list.iter().any(|name| !is_site(name))));
    let mut names = best
        .or_else(|| lists.iter().position(|list| !list.is_empty()))
        .map(|at| lists.swap_remove(at))
        .unwrap_or_default();
    if names.iter().any(|name| !is_site(name)) {
        names.retain(|name| !is_site(name));
    } else if !names.iter().all(|name| shown.contains(name)) {
        names = names.iter().map(|name| Name::organisation(&name.full())).take(1).collect();
    }
    let mut seen = std::collections::BTreeSet::new();
    names.retain(|name| declared.is_none() || seen.insert(name.full()));
    names
}

/// Only JSON-LD can say where a family name of several words begins.
fn split_as_declared(names: Vec<Name>, thing: Option<&Thing>) -> Vec<Name> {
    let declared = thing.map(Thing::authors).unwrap_or_default();
    let declared: std::collections::BTreeMap<_, _> = declared
        .iter()
        .filter(|name| name.family.contains(' ') || !name.literal.is_empty())
        .map(|name| (name.full(), name))
        .collect();
    names
        .into_iter()
        .map(|name| declared.get(&name.full()).map_or(name, |split| (*split).clone()))
        .collect()
}

fn issued(
    page: &Page,
    thing: Option<&Thing>,
    visible: &Visible,
    is_publication: bool,
) -> Option<Date> {
    let in_address = date_in_address(page.path());
    let declared = [thing.and_then(Thing::published), social::published(page)]
        .into_iter()
        .flatten()
        .collect::<Vec<_>>();
    // Tags are often in UTC, and so a day off. The address has the publisher's own day.
    let is_near = |date: &Date| {
        in_address.is_some_and(|day| {
            (day.year, day.month) == (date.year, date.month)
                && day.day.zip(date.day).is_some_and(|(a, b)| a.abs_diff(b) == 1)
        })
    };
    if declared.first().is_some_and(is_near) {
        return in_address;
    }
    (declared.iter().copied().find(|date| date.day.is_some()))
        .or_else(|| visible.marked_date())
        .or_else(|| is_publication.then(|| visible.labelled_date())?)
        .or(in_address.filter(|date| date.day.is_some()))
        .or(declared.first().copied())
        .or_else(|| {
            visible.date().filter(|date| in_address.is_none_or(|month| month.year == date.year))
        })
        .or(in_address)
        .or_else(|| visible.vague_date())
        .or_else(|| thing?.modified())
        .or_else(|| social::modified(page))
}

/// `/2024/06/02/`, `/2024/06/` or `/2024-06-02-eels`.
fn date_in_address(path: &str) -> Option<Date> {
    let parts: Vec<&str> = path.split(['/', '-', '_']).collect();
    parts.iter().enumerate().find_map(|(index, part)| {
        let year = part.parse().ok().filter(|year| (1991..2100).contains(year))?;
        let number =
            |step: usize| parts.get(index + step).filter(|part| part.len() <= 2)?.parse().ok();
        let named = || sidenote_model::date::month_number(parts.get(index + 1)?);
        let date = Date::new(year, number(1).or_else(named), number(2));
        (date.day.is_some() || date.month.is_some() && path.contains(&format!("/{year}/")))
            .then_some(date)
    })
}

fn doi_of_address(page: &Page) -> Option<String> {
    let in_query = ["id", "doi"].iter().find_map(|name| address::parameter(&page.url, name));
    let is_index =
        ["/toc/", "/loi/", "/proceedings/"].iter().any(|part| page.path().contains(part));
    identifier::doi_in_url(page.path())
        .or_else(|| identifier::doi_in_url(&in_query?))
        .filter(|_| !is_index)
}

/// A DOI that stands alone on a line between the title and the abstract is the page's own.
fn doi_beside_heading(page: &Page, title: &Title, is_publication: bool) -> Option<String> {
    let pieces: Vec<String> = dom::pieces(&page.document.body()?).take(600).collect();
    let wanted = dom::letters(&title.text);
    let start = pieces.iter().rposition(|piece| dom::letters(piece) == wanted)?;
    let is_abstract = |piece: &String| piece.to_lowercase().trim_end_matches(':') == "abstract";
    let end =
        pieces[start..].iter().take(60).position(is_abstract).or(is_publication.then_some(30))?;
    let alone = |piece: &String| identifier::doi(piece).filter(|doi| piece.len() < doi.len() + 25);
    pieces[start..].iter().take(end).take_while(|piece| piece.len() < 300).find_map(alone)
}
