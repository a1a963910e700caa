//! Page ranges, in the formats of the specification's appendix V.

use citationberg::PageRangeFormat::{self, *};

use crate::numeric::is_roman;

/// What to print after the dash, or `None` if the two are not a range.
pub fn end(first: &str, last: &str, format: Option<PageRangeFormat>) -> Option<String> {
    if is_roman(first) && (is_roman(last) || last.parse::<u32>().is_ok()) {
        return Some(last.into());
    }
    let ((prefix, from), (last_prefix, to)) = (split(first)?, split(last)?);
    if prefix != last_prefix {
        return None;
    }
    let Some(format) = format else { return Some(last.into()) };
    let to = format!("{}{to}", &from[..from.len().saturating_sub(to.len())]);
    if to.len() > from.len() || to.as_str() <= from {
        return Some(if to.len() > from.len() { format!("{prefix}{to}") } else { last.into() });
    }
    let changed = to.len() - from.bytes().zip(to.bytes()).take_while(|(a, b)| a == b).count();
    let kept = match format {
        Expanded => return Some(format!("{prefix}{to}")),
        Minimal => changed,
        MinimalTwo => changed.max(2),
        Chicago15 | Chicago16 if from.len() < 3 || from.ends_with("00") => to.len(),
        Chicago15 if from.len() == 4 && changed >= 3 => to.len(),
        Chicago15 | Chicago16 if from.as_bytes()[from.len() - 2] == b'0' => changed,
        Chicago15 | Chicago16 => changed.max(2),
    };
    Some(to[to.len().saturating_sub(kept)..].into())
}

/// `S12` is `S` and `12`.
fn split(page: &str) -> Option<(&str, &str)> {
    let prefix = page.trim_end_matches(|c: char| c.is_ascii_digit());
    (prefix.len() < page.len()).then(|| page.split_at(prefix.len()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_format_keeps_its_own_digits() {
        let ends = |first, last| {
            let formats = [Expanded, Minimal, MinimalTwo, Chicago15, Chicago16];
            formats.map(|format| end(first, last, Some(format)).unwrap()).join(" ")
        };
        assert_eq!(ends("204", "9"), "209 9 09 9 9");
        assert_eq!(ends("1387", "1412"), "1412 412 412 1412 412");
        assert_eq!(ends("300", "307"), "307 7 07 307 307");
        assert_eq!(ends("98", "102"), "102 102 102 102 102");
    }
}
