//! Web addresses in running text.

use crate::tree::{Inline, Mark};

/// Text, with each address in it as a link.
pub fn split(text: &str) -> Vec<Inline> {
    let (mut inlines, mut done) = (Vec::new(), 0);
    let mut start = 0;
    for word in text.split_inclusive(char::is_whitespace) {
        if let Some(at) =
            ["https://", "http://", "www."].iter().filter_map(|lead| word.find(lead)).min()
            && !word[..at].ends_with(char::is_alphanumeric)
            && let address = trimmed(&word[at..])
            && address.len() > "https://".len()
        {
            let url = if address.starts_with("www.") {
                format!("https://{address}")
            } else {
                address.into()
            };
            inlines.push(Inline::Text(text[done..start + at].into()));
            inlines.push(Inline::Marked(Mark::Link(url), vec![Inline::Text(address.into())]));
            done = start + at + address.len();
        }
        start += word.len();
    }
    inlines.push(Inline::Text(text[done..].into()));
    inlines
}

/// Without the punctuation of the sentence around it.
fn trimmed(word: &str) -> &str {
    let mut address =
        word.split(['<', '>', '"', '”', '。', '，']).next().unwrap_or_default().trim_end();
    let mut unopened = address.matches(')').count().saturating_sub(address.matches('(').count());
    loop {
        address = address.trim_end_matches(['.', ',', ';', ':', '!', '?', '\'', '’', ']']);
        match address.strip_suffix(')').filter(|_| unopened > 0) {
            Some(shorter) => (address, unopened) = (shorter, unopened - 1),
            None => return address,
        }
    }
}
