//! DOIs and the other identifiers of a work, in the spellings people paste.

/// The first DOI in `text`, without the address, label or punctuation around it.
pub fn doi(text: &str) -> Option<String> {
    text.match_indices("10.").find_map(|(start, _)| {
        let rest = &text[start..];
        let digits = rest[3..].bytes().take_while(u8::is_ascii_digit).count();
        if !(4..=9).contains(&digits) || !rest[3 + digits..].starts_with('/') {
            return None;
        }
        let end = rest.find(|c: char| c.is_whitespace() || "\"{}".contains(c));
        let doi = trim_sentence_punctuation(&rest[..end.unwrap_or(rest.len())]);
        (doi.len() > 4 + digits).then(|| doi.to_owned())
    })
}

/// A closing bracket belongs to the DOI only when the DOI opened it.
fn trim_sentence_punctuation(mut doi: &str) -> &str {
    loop {
        doi = doi.trim_end_matches(['.', ',', ';', ':', '\'']);
        let unopened = [('(', ')'), ('[', ']'), ('<', '>')].into_iter().any(|(open, close)| {
            doi.ends_with(close) && doi.matches(close).count() > doi.matches(open).count()
        });
        if !unopened {
            return doi;
        }
        doi = &doi[..doi.len() - 1];
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_doi_keeps_its_own_brackets_only() {
        assert_eq!(doi("{https://doi.org/10.5555/ab(12)3}.").as_deref(), Some("10.5555/ab(12)3"));
        assert_eq!(doi("(see doi:10.5555/x(1)).").as_deref(), Some("10.5555/x(1)"));
        assert_eq!(doi("version 10.4/beta"), None);
    }
}
