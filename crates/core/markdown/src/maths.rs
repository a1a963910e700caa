//! TeX to MathML, which Chrome draws itself.

use math_core::{LatexToMathML, MathCoreConfig, MathDisplay};

/// The converter recurses once for each level of nesting.
const DEEPEST: usize = 200;
const MOST_BRACES: usize = 40;
const LONGEST_BYTES: usize = 4000;

pub fn mathml(tex: &str, is_display: bool) -> Result<String, String> {
    if tex.len() > LONGEST_BYTES || may_nest_too_deep(tex) {
        return Err("This formula is too long to draw.".into());
    }
    let converter =
        LatexToMathML::new(MathCoreConfig::default()).map_err(|_| "Formulas cannot be drawn.")?;
    let display = if is_display { MathDisplay::Block } else { MathDisplay::Inline };
    converter
        .convert_with_local_state(tex, display)
        .map(|converted| converted.mathml)
        .map_err(|error| error.to_string())
}

/// Commands nest without braces too, as in `\sqrt\sqrt x`, so each counts until its group closes.
fn may_nest_too_deep(tex: &str) -> bool {
    let (mut depth, mut outer_depths) = (0, Vec::new());
    let mut bytes = tex.bytes();
    while let Some(byte) = bytes.next() {
        match byte {
            b'\\' => depth += usize::from(bytes.next().is_some_and(|it| it.is_ascii_alphabetic())),
            b'{' => {
                outer_depths.push(depth);
                depth += 1;
            }
            b'}' => depth = outer_depths.pop().unwrap_or(depth),
            _ => {}
        }
        if depth > DEEPEST || outer_depths.len() > MOST_BRACES {
            return true;
        }
    }
    false
}
