//! An entry or a digest, written out.

use sidenote_library::recapture::add_missing;
use sidenote_model::standup::{Part, Standup};

use crate::{bullets, days};

#[derive(Clone, Debug, PartialEq)]
pub struct Report {
    pub title: String,
    /// Each label with its bullets. Empty sections are left out.
    pub sections: Vec<(String, Vec<String>)>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Flavour {
    Markdown,
    /// For pasting into Slack's own box.
    Slack,
    Plain,
}

impl Report {
    pub fn of(entry: &Standup, labels: &[String; 3]) -> Self {
        let bullet = |part, bullet: &str| match days::age(entry, bullet)
            .filter(|_| part == Part::Blockers)
        {
            Some(age) => format!("{bullet} ({age})"),
            None => bullet.into(),
        };
        let sections = Part::ALL.map(|part| {
            (
                labels[part as usize].clone(),
                bullets::each(entry.text(part)).map(|text| bullet(part, text)).collect(),
            )
        });
        Self::new(format!("{} {}", entry.meeting.name(), entry.date), sections)
    }

    /// Each section's bullets once, from entries in the order of their days.
    pub fn digest(title: String, entries: &[&Standup], labels: &[String; 3]) -> Self {
        let section = |part: Part| {
            let mut all = Vec::new();
            entries.iter().for_each(|entry| {
                add_missing(
                    &mut all,
                    &bullets::each(entry.text(part)).map(String::from).collect::<Vec<_>>(),
                )
            });
            (labels[part as usize].clone(), all)
        };
        Self::new(title, Part::ALL.map(section))
    }

    pub fn text(&self, flavour: Flavour) -> String {
        let (title, label, marker) = match flavour {
            Flavour::Markdown => (["# ", ""], ["## ", "\n"], "-"),
            Flavour::Slack => (["*", "*"], ["*", "*"], "•"),
            Flavour::Plain => (["", ""], ["", ":"], "-"),
        };
        let run = |(text, url): (&str, Option<&str>)| match (flavour, url) {
            (Flavour::Markdown, Some(url)) => format!("[{}]({url})", text.replace('<', "\\<")),
            (Flavour::Markdown, None) => text.replace('<', "\\<"),
            (_, Some(url)) => format!("{text} ({url})"),
            (_, None) => text.into(),
        };
        let mut text = format!("{}{}{}\n", title[0], self.title, title[1]);
        for (name, bullets) in &self.sections {
            text += &format!("\n{}{name}{}\n", label[0], label[1]);
            text.extend(bullets.iter().map(|bullet| {
                format!(
                    "{marker} {}\n",
                    bullets::runs(bullet).into_iter().map(run).collect::<String>()
                )
            }));
        }
        if flavour == Flavour::Slack { without_mentions(&text) } else { text }
    }

    pub fn html(&self) -> String {
        let run = |(text, url): (&str, Option<&str>)| match url {
            Some(url) => format!(
                "<a href=\"{}\" target=\"_blank\" rel=\"noreferrer\">{}</a>",
                escape(url).replace('"', "%22"),
                escape(text)
            ),
            None => escape(text),
        };
        let mut html = format!("<p><b>{}</b></p>", escape(&self.title));
        for (label, bullets) in &self.sections {
            let items: String = bullets
                .iter()
                .map(|bullet| {
                    format!(
                        "<li>{}</li>",
                        bullets::runs(bullet).into_iter().map(run).collect::<String>()
                    )
                })
                .collect();
            html += &format!("<p><b>{}</b></p><ul>{items}</ul>", escape(label));
        }
        html
    }

    fn new(title: String, sections: [(String, Vec<String>); 3]) -> Self {
        Self {
            title,
            sections: sections.into_iter().filter(|(_, bullets)| !bullets.is_empty()).collect(),
        }
    }
}

/// The three characters that both HTML and Slack reserve.
pub(crate) fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

/// A word joiner shows as nothing, and keeps Slack from notifying anyone.
fn without_mentions(text: &str) -> String {
    ["<!", "<@", "@channel", "@here", "@everyone"].iter().fold(
        text.into(),
        |text: String, mention| {
            text.replace(mention, &format!("{}\u{2060}{}", &mention[..1], &mention[1..]))
        },
    )
}
