//! What to store about a passage, so that it can be told from its look-alikes later.

use std::ops::Range;

use sidenote_model::note::Highlight;

use crate::find::{END, LONGEST_ALIGNED};
use crate::score::Quote;
use crate::text::{Text, units};

/// The context grows through these lengths while another place fits nearly as well.
const CONTEXTS: [usize; 3] = [40, 100, 200];
const CLOSE_RIVAL: u8 = 85;
/// As many as a link to the passage begins with.
const OPENING_WORDS: usize = 5;

impl Text {
    /// `None` when the range holds nothing but space.
    pub fn describe(&self, range: Range<usize>) -> Option<Highlight> {
        let chosen = Some(self.unit_at(range.start)..self.unit_at(range.end));
        let chosen = chosen.filter(|units| !units.is_empty())?;
        let mut described = CONTEXTS.iter().map(|context| self.with_context(&chosen, *context));
        let first = described.next()?;
        Some(match first.rival < Some(CLOSE_RIVAL) {
            true => first,
            false => [first].into_iter().chain(described).min_by_key(|one| one.rival)?,
        })
    }

    fn with_context(&self, chosen: &Range<usize>, context: usize) -> Highlight {
        let Range { start, end } = self.raw_range(chosen);
        let wider =
            chosen.start.saturating_sub(context)..(chosen.end + context).min(self.units.len());
        let wider = self.raw_range(&wider);
        let highlight = Highlight {
            exact: tidy(&self.raw[start..end]),
            prefix: tidy(&self.raw[wider.start..start]),
            suffix: tidy(&self.raw[end..wider.end]),
            start: start as u32,
            ..Highlight::default()
        };
        Highlight { rival: self.rival(&highlight), ..highlight }
    }

    fn rival(&self, highlight: &Highlight) -> Option<u8> {
        let mut quote = Quote::new(highlight, self);
        if quote.exact.len() > LONGEST_ALIGNED {
            quote = quote.part(0..END);
        }
        let own = quote.start..quote.start + quote.exact.len();
        let others = self
            .fits(&quote)
            .filter(|fit| fit.range.end <= own.start || fit.range.start >= own.end);
        let words = highlight.exact.lines().next().unwrap_or_default().split(' ');
        let opening = units(&words.take(OPENING_WORDS).collect::<String>());
        let opening_recurs = self.occurrences(&opening).len() > 1;
        others.map(|fit| fit.score).max().or(opening_recurs.then_some(0))
    }
}

/// Each run of space becomes one space, or one line break where it held any.
fn tidy(raw: &[u16]) -> String {
    let mut tidy = String::new();
    for c in String::from_utf16_lossy(raw).chars() {
        match (c, tidy.chars().next_back()) {
            _ if !c.is_whitespace() => tidy.push(c),
            ('\n', Some(' ')) => tidy.replace_range(tidy.len() - 1.., "\n"),
            (_, Some(' ' | '\n')) => {}
            _ => tidy.push(if c == '\n' { c } else { ' ' }),
        }
    }
    tidy
}
