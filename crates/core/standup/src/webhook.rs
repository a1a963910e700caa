//! A report as the body of a Slack or a Teams webhook.

use serde_json::{Value, json};

use crate::report::escape;
use crate::{Report, bullets};

const SLACK_SECTION_CHARS: usize = 3000;
const SLACK_BLOCKS: usize = 50;
const TEAMS_BYTES: usize = 28_000;

/// `None` when it is too long for one message.
pub fn slack(report: &Report) -> Option<Value> {
    let run = |(text, url): (&str, Option<&str>)| match url {
        Some(url) => format!("<{}|{}>", escape(url).replace('|', "%7C"), escape(text)),
        None => escape(text),
    };
    let mut texts = vec![format!("*{}*", escape(&report.title))];
    for (label, bullets) in &report.sections {
        texts.push(format!("*{}*", escape(label)));
        for bullet in bullets {
            let line =
                format!("\n• {}", bullets::runs(bullet).into_iter().map(run).collect::<String>());
            match texts.last_mut().filter(|text| text.len() + line.len() <= SLACK_SECTION_CHARS) {
                Some(text) => text.push_str(&line),
                None => texts.extend(pieces(&line[1..])),
            }
        }
    }
    // `verbatim` keeps a plain @channel from becoming a mention.
    let block = |text| json!({ "type": "section", "text": { "type": "mrkdwn", "text": text, "verbatim": true } });
    (texts.len() <= SLACK_BLOCKS).then(|| json!({ "text": escape(&report.title), "blocks": texts.iter().map(block).collect::<Vec<_>>() }))
}

/// `None` when it is too long for one message. Text runs are never read as Markdown.
pub fn teams(report: &Report) -> Option<Value> {
    let line = |runs: Vec<Value>, spacing| json!({ "type": "RichTextBlock", "spacing": spacing, "inlines": runs });
    let heading = |text: &str| {
        line(vec![json!({ "type": "TextRun", "text": text, "weight": "Bolder" })], "Medium")
    };
    let run = |(text, url): (&str, Option<&str>)| match url {
        Some(url) => {
            json!({ "type": "TextRun", "text": text, "color": "Accent", "selectAction": { "type": "Action.OpenUrl", "url": url } })
        }
        None => json!({ "type": "TextRun", "text": text }),
    };
    let mut body = vec![heading(&report.title)];
    for (label, bullets) in &report.sections {
        body.push(heading(label));
        let runs = |bullet| {
            [("• ", None)]
                .into_iter()
                .chain(bullets::runs(bullet))
                .filter(|(text, _)| !text.is_empty())
                .map(run)
                .collect()
        };
        body.extend(bullets.iter().map(|bullet| line(runs(bullet), "None")));
    }
    let card = json!({ "type": "AdaptiveCard", "version": "1.4", "body": body });
    let message = json!({ "type": "message", "attachments": [{ "contentType": "application/vnd.microsoft.card.adaptive", "content": card }] });
    (message.to_string().len() <= TEAMS_BYTES).then_some(message)
}

/// Cut between words where there are any.
fn pieces(mut line: &str) -> Vec<String> {
    let mut pieces = Vec::new();
    while line.len() > SLACK_SECTION_CHARS {
        let most = line.floor_char_boundary(SLACK_SECTION_CHARS);
        let (piece, rest) = line.split_at(line[..most].rfind(' ').map_or(most, |space| space + 1));
        pieces.push(piece.into());
        line = rest;
    }
    pieces.push(line.into());
    pieces
}
