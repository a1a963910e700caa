//! Notes. A highlight is a note that points at a passage.

use serde::{Deserialize, Serialize};

use crate::file::PdfPlace;
use crate::merge_rule::{MergeRule, MergeRules};
use crate::record::is_default;
use crate::{Entity, Id};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Note {
    /// Empty means that the body's first line stands in.
    #[serde(skip_serializing_if = "is_default")]
    pub title: String,
    /// Markdown.
    pub body: String,
    #[serde(skip_serializing_if = "is_default")]
    pub source: Option<Id>,
    /// The page it was written beside.
    #[serde(skip_serializing_if = "is_default")]
    pub url: Option<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub highlight: Option<Highlight>,
    #[serde(skip_serializing_if = "is_default")]
    pub cornell: Option<Cornell>,
    #[serde(skip_serializing_if = "is_default")]
    pub tags: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub pinned: bool,
    /// The style of its citations, where that is not the default one.
    #[serde(skip_serializing_if = "is_default")]
    pub style: Option<String>,
    /// The title by which other notes link to it, where a rename has left them an earlier one.
    #[serde(skip_serializing_if = "is_default")]
    pub linked_as: Option<String>,
}

/// A passage, with enough around it to find it again.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Highlight {
    pub exact: String,
    pub prefix: String,
    pub suffix: String,
    /// Where it began in the page's text, in UTF-16 units.
    pub start: u32,
    pub color: Color,
    /// The other places that could have passed for it when it was made, the likest first.
    #[serde(skip_serializing_if = "is_default")]
    pub look_alikes: Vec<LookAlike>,
    /// Whether its opening words stood anywhere else, so that a link to it needs context.
    #[serde(skip_serializing_if = "is_default")]
    pub recurs: bool,
    /// In a PDF, this finds the passage, and `start` only gives the reading order.
    #[serde(skip_serializing_if = "is_default")]
    pub pdf: Option<PdfPlace>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct LookAlike {
    pub start: u32,
    /// How well it fitted, out of 100.
    pub score: u8,
    /// Whether the rest of its paragraph was the same too, as far as that was compared.
    pub same_paragraph: bool,
    /// A hash of its words and their context.
    pub fingerprint: u32,
}

impl LookAlike {
    /// Not even the context tells it from the passage.
    pub fn is_twin(&self) -> bool {
        self.score == 100
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Color {
    #[default]
    Yellow,
    Green,
    Blue,
    Pink,
    Purple,
}

/// The two parts of a Cornell sheet beside the note's body.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Cornell {
    pub cues: String,
    pub summary: String,
}

impl Note {
    pub fn display_title(&self) -> String {
        let is_figure = self.pdf_place().is_some_and(|place| place.image.is_some());
        let otherwise = if is_figure { "Figure" } else { "Untitled" };
        self.plain_lines().next().map_or(otherwise.into(), |line| line.chars().take(80).collect())
    }

    pub fn pdf_place(&self) -> Option<&PdfPlace> {
        self.highlight.as_ref()?.pdf.as_ref()
    }

    /// What stands between `[[` and `]]` in a link to it.
    pub fn link_name(&self) -> String {
        self.linked_as.clone().unwrap_or_else(|| self.display_title())
    }

    /// Nothing has been typed into it, quoted in it or set on it.
    pub fn is_blank(&self) -> bool {
        let has_text = self.texts().chain([&self.title]).any(|text| !text.trim().is_empty());
        !has_text && self.highlight.is_none() && self.tags.is_empty()
    }

    /// The start of what follows the title.
    pub fn excerpt(&self) -> String {
        let lines: Vec<_> = self.plain_lines().skip(1).take(4).collect();
        lines.join(" ").chars().take(200).collect()
    }

    /// Each part that holds Markdown.
    pub fn texts(&self) -> impl Iterator<Item = &String> {
        let sheet = self.cornell.iter().flat_map(|sheet| [&sheet.cues, &sheet.summary]);
        [&self.body].into_iter().chain(sheet)
    }

    pub fn texts_mut(&mut self) -> impl Iterator<Item = &mut String> {
        let sheet = self.cornell.iter_mut().flat_map(|sheet| [&mut sheet.cues, &mut sheet.summary]);
        [&mut self.body].into_iter().chain(sheet)
    }

    /// The lines that hold words, without the commonest Markdown marks.
    fn plain_lines(&self) -> impl Iterator<Item = String> {
        let quote = self.highlight.as_ref().map_or("", |highlight| &highlight.exact);
        let marked = self.body.lines().map(|line| {
            let line = line.trim_start_matches(['#', '>', '-', '*', ' ']);
            let line =
                ["[ ] ", "[x] "].iter().find_map(|task| line.strip_prefix(task)).unwrap_or(line);
            line.replace(['*', '`'], "").replace("[[", "").replace("]]", "")
        });
        let lines =
            [self.title.clone()].into_iter().chain(marked).chain(quote.lines().map(String::from));
        lines.map(|line| line.trim().to_owned()).filter(|line| !line.is_empty())
    }
}

impl Color {
    pub const ALL: [Self; 5] = [Self::Yellow, Self::Green, Self::Blue, Self::Pink, Self::Purple];

    /// The one whose hue is nearest. Greys are yellow.
    pub fn nearest(rgb: [u8; 3]) -> Self {
        let [red, green, blue] = rgb.map(f64::from);
        let hue = (3f64.sqrt() * (green - blue)).atan2(2.0 * red - green - blue).to_degrees();
        match hue.rem_euclid(360.0) as u32 {
            _ if rgb[0] == rgb[1] && rgb[1] == rgb[2] => Self::Yellow,
            15..80 => Self::Yellow,
            80..170 => Self::Green,
            170..250 => Self::Blue,
            250..305 => Self::Purple,
            _ => Self::Pink,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Yellow => "yellow",
            Self::Green => "green",
            Self::Blue => "blue",
            Self::Pink => "pink",
            Self::Purple => "purple",
        }
    }
}

impl Entity for Note {
    const KIND: &'static str = "note";
    const MERGE_RULES: MergeRules = &[
        ("/body", MergeRule::Prose),
        ("/cornell/cues", MergeRule::Prose),
        ("/cornell/summary", MergeRule::Prose),
        ("/highlight/start", MergeRule::Automatic),
        ("/highlight/pdf/printed_page", MergeRule::Automatic),
    ];
}
