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
        let rival = |one: &Highlight| one.look_alikes.first().map_or(0, |likest| likest.score);
        let mut described = CONTEXTS.iter().map(|context| self.with_context(&chosen, *context));
        let first = described.next()?;
        if rival(&first) < CLOSE_RIVAL {
            return Some(first);
        }
        described.rev().chain([first]).min_by_key(rival)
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
        let mut quote = Quote::new(&highlight, self);
        if quote.exact.len() > LONGEST_ALIGNED {
            quote = quote.part(0..END);
        }
        let recurs = self.opening_recurs(&highlight.exact);
        Highlight { look_alikes: self.look_alikes(&quote), recurs, ..highlight }
    }

    fn opening_recurs(&self, exact: &str) -> bool {
        let words = exact.lines().next().unwrap_or_default().split(' ');
        self.occurrences(&units(&words.take(OPENING_WORDS).collect::<String>())).len() > 1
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
