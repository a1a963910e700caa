//! How alike two titles are, and two names of a journal or a book.

use crate::fold::fold;

/// Many works by one author in one year can have these for a title.
#[rustfmt::skip]
const STOCK_TITLES: [&str; 20] = [
    "annual report", "author reply", "authors reply", "book review", "book reviews", "editor s note",
    "editorial board", "editorial comment", "editors introduction", "from the editor", "front matter",
    "guest editorial", "in reply", "in this issue", "letter to the editor", "personal communication",
    "research highlights", "table of contents", "the authors reply", "to the editor",
];
const SMALL_WORDS: [&str; 10] = ["a", "an", "and", "for", "in", "of", "on", "the", "amp", "to"];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Likeness {
    /// But for case, accents, spaces and punctuation.
    Equal,
    /// One lacks the other's subtitle.
    Shortened,
    /// Most of their words are shared.
    Similar,
    Unlike,
    /// One has no title.
    Unknown,
}

#[derive(Clone, Debug, Default)]
pub struct Title {
    /// Folded, with a space between them.
    words: String,
    /// Where the subtitle starts in `words`, or its length.
    main_end: usize,
}

impl Title {
    pub fn new(title: &str) -> Self {
        let lower = title.trim().to_lowercase();
        let is_file = [".pdf", ".doc", ".docx", ".dvi"].iter().any(|end| lower.ends_with(end));
        if is_file || crate::address::is_web(&lower) {
            return Self::default();
        }
        let breaks = [": ", "：", " - ", " – ", " — ", " | ", "? ", ". "];
        let main_end = breaks.iter().filter_map(|mark| lower.find(mark)).min();
        let all = words(&lower);
        Self { main_end: main_end.map_or(all.len(), |end| words(&lower[..end]).len()), words: all }
    }

    /// What every equal or shortened title has too.
    pub fn key(&self) -> Option<String> {
        let key: String = letters(self.main()).take(48).collect();
        (!key.is_empty()).then_some(key)
    }

    pub fn letters(&self) -> String {
        letters(&self.words).collect()
    }

    pub fn likeness(&self, other: &Self) -> Likeness {
        let is_main_of = |short: &Self, long: &Self| letters(&short.words).eq(letters(long.main()));
        if self.words.is_empty() || other.words.is_empty() {
            Likeness::Unknown
        } else if letters(&self.words).eq(letters(&other.words)) {
            Likeness::Equal
        } else if !self.numbers().eq(other.numbers()) {
            // "Part 1" and "Part 2", or a work and one of its parts.
            Likeness::Unlike
        } else if is_main_of(self, other) || is_main_of(other, self) {
            Likeness::Shortened
        } else if self.shares_most_words(other) {
            Likeness::Similar
        } else {
            Likeness::Unlike
        }
    }

    /// Whether the title says which work it is, as "Editorial" does not.
    pub fn is_distinctive(&self) -> bool {
        let is_unspaced = self.words.chars().filter(|c| *c >= '\u{e00}').count() >= 4;
        is_unspaced || self.words.contains(' ') && !STOCK_TITLES.contains(&self.words.as_str())
    }

    /// Titles in two scripts may be translations of each other.
    pub fn is_latin(&self) -> bool {
        let (latin, other): (Vec<_>, Vec<_>) =
            self.words.chars().filter(|c| c.is_alphabetic()).partition(char::is_ascii);
        latin.len() > other.len()
    }

    fn main(&self) -> &str {
        self.words.get(..self.main_end).unwrap_or(&self.words)
    }

    fn numbers(&self) -> impl Iterator<Item = &str> {
        let is_roman = |word: &str| word.len() <= 4 && word.chars().all(|c| "ivx".contains(c));
        self.words
            .split(' ')
            .filter(move |word| word.starts_with(char::is_numeric) || is_roman(word))
    }

    fn shares_most_words(&self, other: &Self) -> bool {
        const MOST_COMPARED: usize = 60;
        let [ours, theirs] = [self, other]
            .map(|title| distinctive_words(&title.words).take(MOST_COMPARED).collect::<Vec<_>>());
        let shared = ours.iter().filter(|word| theirs.contains(word)).count();
        shared >= 2 && shared * 4 >= ours.len().max(theirs.len()) * 3
    }
}

/// Takes two results of [`words`]. One may abbreviate the other, or be a part of it.
pub fn is_same_container(a: &str, b: &str) -> bool {
    let is_within = |short: &str, long: &str| {
        let mut long = distinctive_words(long);
        distinctive_words(short).all(|word| long.any(|other| other.starts_with(word)))
    };
    let is_acronym = |short: &str, long: &str| {
        short.chars().eq(distinctive_words(long).filter_map(|word| word.chars().next()))
    };
    is_within(a, b) || is_within(b, a) || is_acronym(a, b) || is_acronym(b, a)
}

/// `+` and `#` count as letters, for the sake of C++ and C#.
pub fn words(text: &str) -> String {
    let folded = fold(text);
    let words = folded.split(|c: char| !c.is_alphanumeric() && !"+#".contains(c));
    let words: Vec<_> = words.filter(|word| !word.is_empty() && *word != "and").collect();
    words.join(" ")
}

fn letters(words: &str) -> impl Iterator<Item = char> {
    words.chars().filter(|c| *c != ' ')
}

fn distinctive_words(words: &str) -> impl Iterator<Item = &str> {
    words.split(' ').filter(|word| !SMALL_WORDS.contains(word))
}
