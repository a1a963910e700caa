//! Choosing a quote on a page, and editing the page while keeping track of the quote.

use std::ops::Range;

/// SplitMix64.
pub struct Random(pub u64);

#[derive(Clone, Copy, Debug)]
pub enum Edit {
    Inserted,
    Moved,
    Typos,
    Markup,
    Removed,
}

/// Three runs of whole paragraphs, of which the middle one holds the quote.
pub struct Quoted {
    above: Vec<String>,
    /// The text before the quote, the quote, and the text after it.
    own: [String; 3],
    below: Vec<String>,
}

impl Random {
    pub fn below(&mut self, limit: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((mixed ^ mixed >> 31) % limit.max(1) as u64) as usize
    }
}

impl Edit {
    pub const ALL: [Self; 5] =
        [Self::Inserted, Self::Moved, Self::Typos, Self::Markup, Self::Removed];
}

/// The paragraphs that are long enough to be quoted from.
pub fn prose(page: &[String]) -> Vec<usize> {
    (0..page.len()).filter(|at| page[*at].split(' ').count() >= 12).collect()
}

impl Quoted {
    /// A third each have 2 to 5, 6 to 25 and 26 to 120 words, and may run into the next paragraphs.
    pub fn choose(page: &[String], random: &mut Random) -> Self {
        let prose = prose(page);
        let first = prose[random.below(prose.len())];
        let words = |text: &str| text.split([' ', '\n']).count();
        let (least, spread) = [(2, 4), (6, 20), (26, 95)][random.below(3)];
        let skipped = random.below(words(&page[first]) - 1);
        let end = skipped + least + random.below(spread);
        let (mut own, mut last) = (page[first].clone(), first);
        while words(&own) < end && last + 1 < page.len() {
            last += 1;
            own = format!("{own}\n{}", page[last]);
        }
        let gap = |word: usize| own.match_indices([' ', '\n']).nth(word).map(|(at, _)| at);
        let start = skipped.checked_sub(1).and_then(gap).map_or(0, |at| at + 1);
        let end = gap(end - 1).unwrap_or(own.len());
        let own = [&own[..start], &own[start..end], &own[end..]].map(String::from);
        Self { above: page[..first].into(), own, below: page[last + 1..].into() }
    }

    /// The page's text, and the quote's place in it.
    pub fn text(&self) -> (String, Range<usize>) {
        let before = format!("{}\n{}", self.above.join("\n"), self.own[0]);
        let start = before.encode_utf16().count();
        let text = format!("{before}{}{}\n{}", self.own[1], self.own[2], self.below.join("\n"));
        (text, start..start + self.own[1].encode_utf16().count())
    }

    pub fn edit(&mut self, edit: Edit, foreign: &[String], random: &mut Random) {
        let new_paragraph = |random: &mut Random| foreign[random.below(foreign.len())].clone();
        // Whatever else happens, the quote is no longer at its old offset.
        for _ in 0..=random.below(3) {
            self.above.insert(random.below(self.above.len() + 1), new_paragraph(random));
        }
        match edit {
            Edit::Inserted => {
                self.above.push(new_paragraph(random));
                self.below.insert(0, new_paragraph(random));
            }
            Edit::Moved => {
                self.above.append(&mut self.below);
                self.below = self.above.split_off(random.below(self.above.len()));
            }
            Edit::Typos => self.own.iter_mut().for_each(|part| *part = with_typos(part, random)),
            Edit::Markup => self.own.iter_mut().for_each(|part| *part = respaced(part, random)),
            Edit::Removed => {
                self.own[1].clear();
                if random.below(2) == 0 {
                    self.own = Default::default();
                }
            }
        }
    }
}

/// One typo, and one more for every 60 characters.
fn with_typos(text: &str, random: &mut Random) -> String {
    let mut chars: Vec<char> = text.chars().collect();
    for _ in (0..=chars.len() / 60).filter(|_| text.chars().count() > 2) {
        let (at, letter) = (random.below(chars.len() - 1), (b'a' + random.below(26) as u8).into());
        match random.below(4) {
            0 => chars.swap(at, at + 1),
            1 => chars[at] = letter,
            2 => chars.insert(at, letter),
            _ => drop(chars.remove(at)),
        }
    }
    chars.into_iter().collect()
}

/// What new markup does to text: other spaces and breaks, curly quotes, and footnote marks.
fn respaced(text: &str, random: &mut Random) -> String {
    let change = |c: char| match (c, random.below(8)) {
        (' ', 0) => "\n".into(),
        (' ', 1) => "  ".into(),
        (' ', 2) => "\u{a0}".into(),
        ('\n', ..4) => " ".into(),
        ('\'', _) => "’".into(),
        ('.', 0) => format!(".[{}]", random.below(40)),
        _ => c.to_string(),
    };
    text.chars().map(change).collect()
}
