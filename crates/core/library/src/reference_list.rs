//! A list of references as someone wrote or pasted it.

/// A reference without the `[12]`, `12.` or `12)` that leads it.
pub fn without_number(reference: &str) -> &str {
    let start = reference.trim_start_matches('[');
    let rest = start.trim_start_matches(|c: char| c.is_ascii_digit());
    let after = ["]", ". ", ".\t", ") "].iter().find_map(|mark| rest.strip_prefix(mark));
    after
        .filter(|_| (1..=3).contains(&(start.len() - rest.len())))
        .map_or(reference, str::trim_start)
}

/// The entries of a pasted list: one a line, or one a paragraph or number where lines are wrapped.
pub fn split(text: &str) -> Vec<String> {
    let lines: Vec<_> = text.trim().lines().map(str::trim).collect();
    let is_numbered = |line: &str| without_number(line).len() < line.len();
    let by_number = lines.iter().filter(|line| is_numbered(line)).count() > 1;
    let by_paragraph = lines.iter().skip(2).any(|line| line.is_empty());
    let mut entries: Vec<String> = Vec::new();
    let mut after_gap = true;
    for line in lines {
        let starts = if by_number { is_numbered(line) } else { after_gap || !by_paragraph };
        after_gap = line.is_empty();
        match entries.last_mut() {
            _ if line.is_empty() => {}
            Some(last) if !starts => *last += &format!(" {line}"),
            _ => entries.push(line.into()),
        }
    }
    // A heading such as "References" is no entry.
    entries.retain(|entry| entry.contains(char::is_numeric) || entry.split(' ').count() > 3);
    entries
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lists_are_split_however_they_were_wrapped() {
        assert_eq!(split("References\nA 2020\nB 2021"), ["A 2020", "B 2021"]);
        assert_eq!(split("A\n2020\n\nB\n2021"), ["A 2020", "B 2021"]);
        assert_eq!(split("[1] A\n2020.\n[2] B 2021"), ["[1] A 2020.", "[2] B 2021"]);
        assert_eq!(split("10.5555/a\n10.5555/b").len(), 2);
    }
}
