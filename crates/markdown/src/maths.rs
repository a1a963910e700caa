//! TeX to MathML, which Chrome draws itself.

use math_core::{LatexToMathML, MathCoreConfig, MathDisplay};

/// The converter recurses once for each level of nesting.
const DEEPEST: usize = 40;
const LONGEST_BYTES: usize = 4000;

pub fn mathml(tex: &str, is_display: bool) -> Result<String, String> {
    let depths = tex.chars().scan(0usize, |depth, c| {
        *depth = (*depth + usize::from(c == '{')).saturating_sub(usize::from(c == '}'));
        Some(*depth)
    });
    if tex.len() > LONGEST_BYTES || depths.max() > Some(DEEPEST) {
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
