//! A section's text: a bullet a line, with Markdown links.

use sidenote_library::address::is_web;
use sidenote_model::standup::Suggestion;

/// Each bullet without its marker.
pub fn each(text: &str) -> impl Iterator<Item = &str> {
    text.lines().map(without_bullet).filter(|line| !line.is_empty())
}

pub fn join<'a>(bullets: impl Iterator<Item = &'a str>) -> String {
    bullets.map(|bullet| format!("- {bullet}")).collect::<Vec<_>>().join("\n")
}

pub fn is_in(text: &str, suggestion: &Suggestion) -> bool {
    each(text).any(|bullet| bullet == line(suggestion))
}

/// Adds a line below whatever is there.
pub fn append(text: &mut String, suggestion: &Suggestion) {
    if !is_in(text, suggestion) {
        let gap = if text.is_empty() || text.ends_with('\n') { "" } else { "\n" };
        text.push_str(&format!("{gap}- {}", line(suggestion)));
    }
}

/// A bullet's runs of text, each with the address that it links to.
pub fn runs(mut bullet: &str) -> Vec<(&str, Option<&str>)> {
    let mut runs = Vec::new();
    while let Some((before, after)) = bullet.split_once("](")
        && let Some((plain, label)) = before.rsplit_once('[')
        && let Some((url, rest)) = after
            .split_once(')')
            .filter(|(url, _)| is_web(url) && !url.contains(char::is_whitespace))
    {
        runs.extend([(plain, None), (label, Some(url))]);
        bullet = rest;
    }
    runs.push((bullet, None));
    runs
}

fn without_bullet(line: &str) -> &str {
    let line = line.trim();
    line.strip_prefix(['-', '*', '•'])
        .filter(|rest| rest.is_empty() || rest.starts_with(' '))
        .unwrap_or(line)
        .trim_start()
}

/// Outside text can neither start a line nor make a link of its own.
fn line(Suggestion { text, url, .. }: &Suggestion) -> String {
    let text =
        text.split_whitespace().collect::<Vec<_>>().join(" ").replace('[', "(").replace(']', ")");
    match url.as_ref().filter(|url| is_web(url)) {
        Some(url) => format!(
            "[{text}]({})",
            url.replace('(', "%28").replace(')', "%29").replace(char::is_whitespace, "%20")
        ),
        None => text,
    }
}
