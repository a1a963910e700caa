//! A font, as far as it gives each code its text and its width.

use hayro_cmap::{BfString, CMap, CMapName, CidFamily, load_embedded};
use hayro_syntax::object::{self, Array, Dict, Name, Object, Stream};

use super::encoding;
use crate::file::streams::Allowance;

const MOST_WIDTHS: usize = 65536;

pub struct Font {
    codes: Codes,
    to_unicode: Option<CMap>,
    /// The first and last code of each range, and its width. Sorted.
    widths: Vec<(u32, u32, f32)>,
    default_width: Option<f32>,
    width_unit: f32,
    /// The height of its letters when set at size 1. Only Type 3 fonts differ from 1.
    pub scale: f32,
    pub is_bold: bool,
}

pub struct Character {
    pub text: String,
    pub width: f32,
    /// Word spacing applies to the single byte 32.
    pub is_word_space: bool,
}

enum Codes {
    Simple(Vec<String>),
    Composite { to_cid: Box<CMap>, cid_to_unicode: Option<Box<CMap>> },
}

impl Font {
    pub fn read(font: &Dict, allowance: &mut Allowance) -> Self {
        let name = font.get::<Name>("BaseFont").map(|name| name.as_str().to_lowercase());
        let name = name.as_deref().and_then(|name| name.rsplit('+').next()).unwrap_or_default();
        let descendant = (font.get::<Array>("DescendantFonts"))
            .and_then(|fonts| fonts.iter::<Dict>().next())
            .or_else(|| font.get("DescendantFonts"));
        let (codes, mut widths, default_width) = match &descendant {
            Some(descendant) => {
                let to_cid = cmap(font, "Encoding", allowance).unwrap_or_else(CMap::identity_h);
                let cid_to_unicode = collection_cmap(descendant).map(Box::new);
                let codes = Codes::Composite { to_cid: Box::new(to_cid), cid_to_unicode };
                (codes, cid_widths(descendant), descendant.get("DW").or(Some(1000.0)))
            }
            None => {
                let first = font.get::<u8>("FirstChar").map_or(0, u32::from);
                let listed = font.get::<Array>("Widths").unwrap_or_default();
                let widths = (first..256).zip(listed.iter::<f32>());
                let widths = widths.map(|(code, width)| (code, code, width)).collect();
                (Codes::Simple(encoding::table(font, name, allowance)), widths, None)
            }
        };
        widths.sort_by_key(|range| range.0);
        let width_unit = font.get::<[f32; 6]>("FontMatrix").map_or(0.001, |matrix| matrix[0]);
        let is_type3 = font.contains_key("CharProcs");
        Self {
            codes,
            to_unicode: cmap(font, "ToUnicode", allowance),
            scale: if is_type3 { type3_scale(&widths, width_unit) } else { 1.0 },
            widths,
            default_width,
            width_unit,
            is_bold: ["bold", "black", "demi", "-medi", "cmbx", "sfbx", ".b"]
                .iter()
                .any(|mark| name.contains(mark)),
        }
    }

    /// Takes one character from the start of `bytes`.
    pub fn next(&self, bytes: &mut &[u8]) -> Option<Character> {
        let first = *bytes.first()?;
        let code_of = |length: usize| {
            Some(bytes.get(..length)?.iter().fold(0, |code, byte| code << 8 | u32::from(*byte)))
        };
        let (length, id) = match &self.codes {
            Codes::Simple(_) => (1, u32::from(first)),
            Codes::Composite { to_cid, .. } => (1..=4)
                .find_map(|length| {
                    let code = code_of(length)?;
                    let is_listed = to_cid.codespace_ranges().is_empty()
                        || to_cid.codespace_ranges().iter().take(32).any(|range| {
                            usize::from(range.byte_len()) == length
                                && (range.low()..=range.high()).contains(&code)
                        });
                    Some((
                        length,
                        to_cid.lookup_cid_code(code, length as u8).filter(|_| is_listed)?,
                    ))
                })
                .unwrap_or((bytes.len().min(2), 0)),
        };
        let code = code_of(length)?;
        *bytes = &bytes[length..];
        let mapped = self.to_unicode.as_ref().and_then(|map| look_up(map, code));
        let text = mapped.or_else(|| match &self.codes {
            Codes::Simple(table) => table.get(usize::from(first)).cloned(),
            Codes::Composite { cid_to_unicode, .. } => look_up(cid_to_unicode.as_ref()?, id),
        });
        let text = text.unwrap_or_default();
        let after = self.widths.partition_point(|range| range.0 <= id);
        let listed = self.widths[..after].last().filter(|range| id <= range.1).map(|range| range.2);
        let width = listed.or(self.default_width).unwrap_or_else(|| typical_width(&text));
        Some(Character {
            text,
            width: width * self.width_unit,
            is_word_space: length == 1 && code == 32,
        })
    }
}

fn look_up(map: &CMap, code: u32) -> Option<String> {
    let text: String = match map.lookup_bf_string(code)? {
        BfString::Char(c) => c.into(),
        BfString::String(text) => text.chars().take(8).collect(),
    };
    // Adobe maps small capitals and old-style digits to private codes, 0xF700 above ASCII.
    let is_placeholder = |c| matches!(c, '\0' | '\u{FFFD}' | '\u{F720}'..='\u{F7FF}');
    (!text.contains(is_placeholder)).then_some(text)
}

fn cmap(font: &Dict, key: &str, allowance: &mut Allowance) -> Option<CMap> {
    match font.get::<Stream>(key) {
        Some(stream) => CMap::parse(&allowance.decode(&stream)?, load_embedded),
        None => predefined(CMapName::from_bytes(&font.get::<Name>(key)?)),
    }
}

fn predefined(name: CMapName) -> Option<CMap> {
    CMap::parse(load_embedded(name)?, load_embedded)
}

/// The text of each glyph in Adobe's Chinese, Japanese and Korean collections.
fn collection_cmap(font: &Dict) -> Option<CMap> {
    let ordering = font.get::<Dict>("CIDSystemInfo")?.get::<object::String>("Ordering")?;
    predefined(CidFamily::from_registry_ordering(b"Adobe", &ordering).ucs2_cmap()?)
}

/// `W` holds entries of two forms: `first [width width ...]` and `first last width`.
fn cid_widths(font: &Dict) -> Vec<(u32, u32, f32)> {
    let (mut widths, mut numbers) = (Vec::new(), Vec::new());
    for entry in font.get::<Array>("W").unwrap_or_default().iter::<Object>().take(MOST_WIDTHS) {
        match (entry, numbers.as_slice()) {
            (Object::Number(width), &[first, last]) => widths.push((first, last, width.as_f32())),
            (Object::Number(number), _) => {
                numbers.push(number.as_i64().clamp(0, 0xFFFF) as u32);
                continue;
            }
            (Object::Array(run), &[first]) => {
                let run = (first..).zip(run.iter::<f32>()).map(|(id, width)| (id, id, width));
                widths.extend(run.take(MOST_WIDTHS.saturating_sub(widths.len())));
            }
            _ => {}
        }
        numbers.clear();
    }
    widths
}

/// Bitmap fonts are drawn in arbitrary units, so their size is estimated from their widths.
fn type3_scale(widths: &[(u32, u32, f32)], unit: f32) -> f32 {
    let used: Vec<f32> = widths.iter().map(|range| range.2).filter(|width| *width > 0.0).collect();
    let scale = 1.9 * unit.abs() * used.iter().sum::<f32>() / used.len().max(1) as f32;
    if scale == 0.0 || (0.4..2.2).contains(&scale) { 1.0 } else { scale }
}

/// The 14 standard fonts need not list their widths. These are near those of Times and Helvetica.
fn typical_width(text: &str) -> f32 {
    match text.chars().next() {
        Some(c) if " .,:;'/ijltfI".contains(c) => 280.0,
        Some('r' | '-' | '(' | ')') => 333.0,
        Some('m' | 'M' | 'W') => 850.0,
        Some(c) if c.is_uppercase() || c == 'w' => 700.0,
        _ => 520.0,
    }
}
