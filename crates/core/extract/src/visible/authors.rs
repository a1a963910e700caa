use dom_query::NodeRef;
use sidenote_model::Name;

use super::Visible;
use crate::{byline, dom};

/// Selectors for an element that holds a name, the surest first.
const MARKS: [&str; 3] = [
    "[itemprop~=author], [rel~=author], [property~=author], .p-author, .author.vcard, [class*=author-name i], \
     [class*=author__name i], [class*=authorname i], [class*=author_name i], [class*=byline__name], [class*=byline-name]",
    "[class*=byline i] a[href*=author], [class*=meta] a[href*='/author/'], [class*=author i] a[href*='/author'], \
     [class*=byline i] a[href*=profile], [class*=byline i] a[href*='/people/'], [class*=byline i] a[href*='/by/']",
    "[class*=byline i], [id*=byline i], [class*=author i], [id*=author i], [data-testid*=author i], [class*=autor i], \
     [class*=auteur], .writer, .posted-by, .by-line, a[href*='/author/'], a[href*='/autor/']",
];

impl Visible<'_> {
    pub fn authors(&self) -> Vec<Name> {
        let marked =
            MARKS.iter().map(|selector| self.marked(selector)).find(|names| !names.is_empty());
        marked
            .or_else(|| self.names_after_by())
            .or_else(|| self.above_abstract())
            .unwrap_or_default()
    }

    /// The names in the nearest match and in the matches like it beside it.
    fn marked(&self, selector: &str) -> Vec<Name> {
        let nodes = self.nearest(selector);
        let mut named =
            nodes.iter().map(|node| (node, names_in(node))).filter(|(_, names)| !names.is_empty());
        let Some((first, mut names)) = named.next() else { return Vec::new() };
        let family: Vec<_> = first
            .ancestors_it(Some(3))
            .filter(|up| {
                !self.holders.contains(&up.id)
                    || Some(up.id) == first.parent().map(|parent| parent.id)
            })
            .map(|up| up.id)
            .collect();
        let is_alike = |node: &NodeRef| {
            node.node_name() == first.node_name()
                && node.class() == first.class()
                && node.ancestors_it(Some(3)).any(|up| family.contains(&up.id))
        };
        for name in named.filter(|(node, _)| is_alike(node)).flat_map(|(_, names)| names) {
            if !names.contains(&name) {
                names.push(name);
            }
        }
        names
    }

    /// A paper's plain title block: names, perhaps with affiliations, before a date or the abstract.
    fn above_abstract(&self) -> Option<Vec<Name>> {
        let texts = self.around_heading();
        let is_date = |text: &str| {
            text.len() < 20
                && sidenote_model::Date::parse(text).is_some_and(|date| date.month.is_some())
        };
        let end = texts
            .iter()
            .take(16)
            .position(|text| text.eq_ignore_ascii_case("abstract"))
            .or_else(|| texts.get(1).is_some_and(|text| is_date(text)).then_some(1))?;
        let is_capitalised = |name: &Name| {
            name.given.starts_with(char::is_uppercase)
                && name.family.starts_with(char::is_uppercase)
        };
        let people = |text: &String| {
            byline::parse(text).into_iter().take_while(is_capitalised).take(
                if sidenote_model::name::is_organisation(text) || text.contains(", The ") {
                    1
                } else {
                    usize::MAX
                },
            )
        };
        self.heading.map(|_| texts[..end].iter().flat_map(people).collect())
    }

    /// "By Jo Park" with no markup to tell it by.
    fn names_after_by(&self) -> Option<Vec<Name>> {
        let texts = self.around_heading();
        texts.iter().enumerate().find_map(|(index, text)| {
            let is_open = byline::ends_with_lead_in(text)
                && byline::after_lead_in(&format!("{text} X")).is_some();
            let written = if is_open {
                joined(texts[index + 1..].iter().cloned())
            } else {
                byline::after_lead_in(text)?.to_owned()
            };
            let names = byline::parse(&written);
            let is_capital = |name: &Name| {
                name.full()
                    .split(' ')
                    .next_back()
                    .is_some_and(|word| !word.starts_with(char::is_lowercase))
            };
            let is_sure = text.to_lowercase().contains("by")
                || names.iter().all(|name| !name.given.is_empty());
            (!names.is_empty() && is_sure && (is_open || names.iter().all(is_capital)))
                .then_some(names)
        })
    }
}

fn names_in(node: &NodeRef) -> Vec<Name> {
    if ["body", "html", "article", "img", "link"].iter().any(|name| node.has_name(name)) {
        return Vec::new();
    }
    let node = dom::first(node, "[itemprop~=name], .fn").unwrap_or(*node);
    if let Some(content) = dom::attribute(&node, "content") {
        return byline::parse(&content);
    }
    let pieces: Vec<String> = dom::pieces(&node).take(30).collect();
    let whole = pieces.join(" ");
    if whole.len() > 200 {
        return Vec::new();
    }
    let start =
        pieces.iter().position(|piece| byline::ends_with_lead_in(piece)).map_or(0, |at| at + 1);
    let is_split_name = pieces.len() - start == 2
        && whole.split(' ').count() - start <= 3
        && !pieces[start].contains(' ');
    let runs = (start..pieces.len()).map(|from| {
        if is_split_name {
            pieces[from..].join(" ")
        } else {
            joined(pieces[from..].iter().cloned())
        }
    });
    let is_name = |name: &Name| {
        !name.full().to_lowercase().split(' ').any(|word| {
            ["all", "articles", "posts", "about", "author", "authors", "view", "min", "ago"]
                .contains(&word)
        })
    };
    runs.take(3)
        .map(|run| byline::parse(&run))
        .find(|names| !names.is_empty() && names.iter().all(is_name))
        .unwrap_or_default()
}

/// The first run, and those after it for as long as commas and "and" link them.
fn joined(pieces: impl Iterator<Item = String>) -> String {
    let is_link = |piece: &str| [",", "and", ", and", "&", "und", "et", "y"].contains(&piece);
    let mut text = String::new();
    let mut is_open = true;
    for piece in pieces {
        if !is_open && !is_link(&piece) {
            break;
        }
        is_open = is_link(&piece) || piece.ends_with(',');
        text.push_str(if is_link(&piece) { "; " } else { &piece });
    }
    text
}
