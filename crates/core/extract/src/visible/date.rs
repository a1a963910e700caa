use dom_query::NodeRef;
use sidenote_model::Date;

use super::Visible;
use crate::dom;

const PUBLISHED: &str = "[itemprop~=datePublished], [property~=datePublished], time[pubdate], .dt-published, time.published, abbr.published";
const DATED: &str = "time, relative-time, [class*=date i], [id*=date i], [class*=publish i], [class*=posted], [class*=datum], \
     [class*=timestamp], [class*=byline i], [class*=meta]";

impl Visible<'_> {
    /// A date that the markup calls the date of publication.
    pub fn marked_date(&self) -> Option<Date> {
        self.nearest(PUBLISHED).iter().find_map(|node| self.date_in(node))
    }

    pub fn date(&self) -> Option<Date> {
        let dated: Vec<_> = self
            .nearest(DATED)
            .into_iter()
            .filter_map(|node| Some((self.date_in(&node)?, node)))
            .collect();
        let is_update = |node: &NodeRef| {
            let words = dom::labels(node) + &dom::text(node).to_lowercase();
            (words.contains("updated") || words.contains("modified"))
                && !words.contains("publish")
                && !words.contains("posted")
        };
        let near = dated
            .iter()
            .find(|(_, node)| self.distance(node) < 3 && !is_update(node))
            .map(|(date, _)| *date);
        let beside_heading = || {
            self.around_heading()
                .iter()
                .filter(|text| text.len() < 80)
                .find_map(|text| self.whole_date(text))
        };
        let farther =
            || dated.iter().min_by_key(|(_, node)| is_update(node)).map(|(date, _)| *date);
        near.or_else(beside_heading).or_else(farther)
    }

    /// The value after a label such as "Date of publication", as repositories have in tables.
    pub fn labelled_date(&self) -> Option<Date> {
        const LABELS: [&str; 7] = [
            "date of publication",
            "publication date",
            "published",
            "date issued",
            "issue date",
            "date",
            "year",
        ];
        let cells = self.page.all("th, dt, td:first-child, strong, b, label");
        LABELS.iter().find_map(|label| {
            let mut named = cells.iter().filter(|cell| {
                cell.normalized_char_count() < 40
                    && dom::text(cell).to_lowercase().starts_with(label)
            });
            named.find_map(|cell| {
                let value = std::iter::successors(cell.next_sibling(), NodeRef::next_sibling)
                    .map(|node| dom::text(&node))
                    .find(|text| !text.is_empty())?;
                Date::parse(&value).filter(|_| value.len() < 40)
            })
        })
    }

    /// `November 2025` or `Fall 2013` beside the heading.
    pub fn vague_date(&self) -> Option<Date> {
        self.around_heading()
            .iter()
            .filter(|text| text.len() < 20)
            .find_map(|text| Date::parse(text).filter(|date| date.month.is_some()))
    }

    fn date_in(&self, node: &NodeRef) -> Option<Date> {
        let stated = ["datetime", "content", "title"]
            .iter()
            .find_map(|name| self.whole_date(&node.attr(name)?));
        stated.or_else(|| {
            let text = dom::pieces(node).take(25).collect::<Vec<_>>().join(" ");
            self.whole_date(&text).filter(|_| text.len() < 200)
        })
    }

    fn whole_date(&self, text: &str) -> Option<Date> {
        Date::parse_in_order(text, self.day_first)
            .filter(|date| date.day.is_some() && date.year > 1970)
    }
}
