//! The text of each code in a font that takes one byte a glyph.

use hayro_syntax::object::{Array, Dict, Name, Object, Stream};
use pdf_encoding::{Encoding, glyphname_to_unicode};

use crate::file::streams::Allowance;

/// The first 32 codes of TeX's OT1 and T1 encodings, which its fonts often leave undeclared.
const TEX_OT1: &str = "ΓΔΘΛΞΠΣΥΦΨΩﬀﬁﬂﬃﬄıȷ`´ˇ˘¯˚¸ßæœøÆŒØ";
const TEX_T1: &str = "`´ˆ˜¨˝˚ˇ˘¯˙¸˛‚‹›“”„«»–—  ıȷﬀﬁﬂﬃﬄ";

/// One entry for each of the 256 codes.
pub fn table(font: &Dict, name: &str, allowance: &mut Allowance) -> Vec<String> {
    let encoding = font.get::<Dict>("Encoding").unwrap_or_default();
    let declared = font.get::<Name>("Encoding").or_else(|| encoding.get("BaseEncoding"));
    let base = match declared.as_deref() {
        Some(b"MacRomanEncoding") => Encoding::MacRomanEncoding,
        Some(b"WinAnsiEncoding") => Encoding::WinAnsiEncoding,
        _ if name.starts_with("symbol") => Encoding::AdobeSymbol,
        _ if font.get::<Name>("Subtype").as_deref() == Some(b"TrueType") => {
            Encoding::WinAnsiEncoding
        }
        _ => Encoding::AdobeStandard,
    };
    let tex = if name.starts_with("sf") || name.starts_with("ec") { TEX_T1 } else { TEX_OT1 };
    let character = |code: u8| match code {
        0..32 if declared.is_none() => tex.chars().nth(code.into()),
        b' ' | b'-' => Some(char::from(code)),
        _ => base.forward_map()?.get(code),
    };
    let mut table: Vec<String> =
        (0..=255).map(|code| character(code).into_iter().collect()).collect();
    let mut set = |code: usize, glyph: &str| {
        if let (Some(entry), Some(text)) = (table.get_mut(code), glyph_text(glyph)) {
            *entry = text;
        }
    };
    if declared.is_none() {
        let header = type1_header(font, allowance).unwrap_or_default();
        header.split("dup ").filter_map(type1_entry).for_each(|(code, glyph)| set(code, glyph));
    }
    let mut code = 0;
    for entry in encoding.get::<Array>("Differences").unwrap_or_default().iter().take(1024) {
        match entry {
            Object::Number(number) => code = number.as_i64().clamp(0, 256) as usize,
            Object::Name(glyph) => {
                set(code, glyph.as_str());
                code += 1;
            }
            _ => {}
        }
    }
    table
}

/// Reads names such as `eacute`, `uni00E9`, `f_i` and `a.sc`.
fn glyph_text(glyph: &str) -> Option<String> {
    let part_text = |part: &str| {
        let numbered = || {
            let hex = part.strip_prefix("uni").or_else(|| part.strip_prefix('u'))?;
            char::from_u32(u32::from_str_radix(hex, 16).ok()?).map(String::from)
        };
        let small_capital = || glyphname_to_unicode(part.strip_suffix("small")?);
        (small_capital().map(str::to_lowercase))
            .or_else(|| glyphname_to_unicode(part).map(String::from))
            .or_else(numbered)
    };
    glyph.split('.').next()?.split('_').take(4).map(part_text).collect()
}

/// The plain text that starts an embedded Type 1 font, and lists its own encoding.
fn type1_header(font: &Dict, allowance: &mut Allowance) -> Option<String> {
    let program =
        allowance.decode(&font.get::<Dict>("FontDescriptor")?.get::<Stream>("FontFile")?)?;
    let end = memchr::memmem::find(&program, b"eexec")?;
    Some(String::from_utf8_lossy(&program[..end]).into_owned())
}

/// Reads `12 /fi put`.
fn type1_entry(entry: &str) -> Option<(usize, &str)> {
    let (code, rest) = entry.split_once('/')?;
    Some((code.trim().parse().ok()?, rest.split_whitespace().next()?))
}
