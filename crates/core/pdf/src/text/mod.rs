//! A page as lines of text, each with its place and size.

mod characters;
mod content;
mod encoding;
mod font;
mod geometry;
mod lines;

use hayro_syntax::object::{self, Array, Dict};
pub use lines::{GAP, Line, RAISED_END, RAISED_START};

/// Later steps compare lines with each other, so their number is bounded.
const MOST_LINES: usize = 1500;
const MOST_LINKS: usize = 300;

#[derive(Default)]
pub struct Page {
    /// The lines that run in the page's main direction, in the order they are drawn.
    pub lines: Vec<Line>,
    /// The text of the other lines, such as stamps in the margin.
    pub sideways: Vec<String>,
    pub links: Vec<String>,
    pub height: f32,
    /// The size of most of its text.
    pub body_size: f32,
}

impl Page {
    pub fn read(page: &hayro_syntax::page::Page) -> Self {
        let glyphs = content::glyphs(page);
        let count = |turns: &u8| glyphs.iter().filter(|glyph| glyph.turns == *turns).count();
        let turns = (0..4).rev().max_by_key(count).unwrap_or_default();
        let area = page.intersected_crop_box();
        let [(_, a), (_, b)] = [(area.x0, area.y0), (area.x1, area.y1)]
            .map(|(x, y)| geometry::as_read(x as f32, y as f32, turns));
        let (upright, sideways): (Vec<_>, Vec<_>) =
            glyphs.into_iter().partition(|glyph| glyph.turns == turns);
        let mut sizes: Vec<f32> = upright.iter().map(|glyph| glyph.size).collect();
        sizes.sort_by(f32::total_cmp);
        let (top, height) = (a.min(b), (a - b).abs().max(1.0));
        let mut lines = lines::assemble(&upright);
        lines.iter_mut().for_each(|line| line.y -= top);
        lines.retain(|line| (0.0..=height).contains(&line.y));
        lines.truncate(MOST_LINES);
        let sideways = lines::assemble(&sideways).into_iter().take(MOST_LINES);
        Self {
            lines,
            sideways: sideways.map(|line| line.text).collect(),
            links: links(page.raw()),
            height,
            body_size: sizes.get(sizes.len() / 2).copied().unwrap_or(10.0),
        }
    }

    /// Row by row from the top, and from the left within a row.
    pub fn top_down(&self) -> Vec<&Line> {
        let mut lines: Vec<&Line> = self.lines.iter().collect();
        lines.sort_by(|a, b| a.y.total_cmp(&b.y));
        for row in lines.chunk_by_mut(|a, b| b.y - a.y < 0.25 * a.size.min(b.size)) {
            row.sort_by(|a, b| a.left.total_cmp(&b.left));
        }
        lines
    }

    pub fn text(&self) -> String {
        self.lines.iter().map(|line| line.text.as_str()).collect::<Vec<_>>().join(" ")
    }
}

fn links(page: &Dict) -> Vec<String> {
    let address = |annotation: Dict| {
        let address = annotation.get::<Dict>("A")?.get::<object::String>("URI")?;
        Some(String::from_utf8_lossy(&address[..address.len().min(500)]).into_owned())
    };
    let annotations = page.get::<Array>("Annots").unwrap_or_default();
    annotations.iter::<Dict>().take(MOST_LINKS).filter_map(address).collect()
}
