//! A piece of work on its way to another tool, and its forms for Obsidian and for webhooks.

use serde::{Deserialize, Serialize};
use serde_json::json;
use sidenote_model::{Item, Name};

use crate::http::encode;
use crate::{Client, Failure, Request, Result, Service, Transport};

const WEBHOOK: Service = Service { name: "The webhook", interval: 500 };

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Clip {
    /// `source`, `note` or `text`.
    pub kind: String,
    pub title: String,
    pub markdown: String,
    pub url: Option<String>,
    pub tags: Vec<String>,
    /// The source that it is, or is about.
    pub item: Item,
    pub citation: String,
}

impl Clip {
    pub fn authors(&self) -> Vec<String> {
        self.item.creators().iter().map(Name::full).collect()
    }

    /// Markdown under front matter. JSON is valid YAML, and escapes what must be escaped.
    pub fn as_obsidian_note(&self) -> String {
        let properties = [
            ("title", json!(self.title)),
            ("authors", json!(self.authors())),
            ("year", json!(self.item.year())),
            ("doi", json!(self.item.text("DOI"))),
            ("url", json!(self.url)),
            ("tags", self.tags.iter().map(|tag| tag.replace(' ', "-")).collect()),
        ];
        let filled = properties.iter().filter(|(_, value)| !value.is_null() && *value != json!([]));
        let lines: Vec<_> = filled.map(|(name, value)| format!("{name}: {value}")).collect();
        format!("---\n{}\n---\n\n{}", lines.join("\n"), self.markdown)
    }

    /// Without `content`, Obsidian takes it from the clipboard.
    pub fn obsidian_uri(&self, vault: &str, folder: &str, content: Option<&str>) -> String {
        let name: String = self
            .title
            .replace(|c: char| c.is_control() || "\\/:*?\"<>|#^[]".contains(c), " ")
            .chars()
            .take(120)
            .collect();
        let name = name.split_whitespace().collect::<Vec<_>>().join(" ");
        let name = Some(name.trim_matches(['.', ' ']))
            .filter(|name| !name.is_empty())
            .unwrap_or("Untitled");
        let file = format!("{}/{name}", folder.trim_matches('/'));
        let content =
            content.map_or("clipboard".into(), |content| format!("content={}", encode(content)));
        format!(
            "obsidian://new?vault={}&file={}&{content}",
            encode(vault),
            encode(file.trim_start_matches('/'))
        )
    }
}

/// Whether the webhook's host answers at all. A post that gets no answer may still have arrived.
pub async fn reach_webhook(client: &Client<impl Transport>, url: &str) -> Result<()> {
    let origin = url.split(['/', '?']).take(3).collect::<Vec<_>>().join("/");
    client.exchange(WEBHOOK, &Request::new("HEAD", origin + "/")).await.map(drop)
}

/// The token may be empty.
pub async fn post_webhook(
    client: &Client<impl Transport>,
    url: &str,
    token: &str,
    id: &str,
    clip: &Clip,
) -> Result<()> {
    let mut body = json!(clip);
    body["id"] = id.into();
    let request = Request::new("POST", url).header("Idempotency-Key", id).json(&body);
    let request = if token.is_empty() {
        request
    } else {
        request.token("Authorization", format!("Bearer {token}"))
    };
    match client.send(WEBHOOK, &request).await {
        Err(Failure::NotFound(_)) => {
            Err(Failure::Other("There is no webhook at that address (404).".into()))
        }
        sent => sent.map(drop),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_title_can_neither_leave_the_folder_nor_add_a_parameter() {
        let clip = Clip { title: "../a b&overwrite".into(), ..Clip::default() };
        assert_eq!(
            clip.obsidian_uri("My vault", "/Clips/", Some("a+b")),
            "obsidian://new?vault=My%20vault&file=Clips%2Fa%20b%26overwrite&content=a%2Bb"
        );
    }
}
