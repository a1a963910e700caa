//! For each service: what it is for, how to get its token, and what to fill in.

mod models;
mod search;
mod standup;
mod tools;

use sidenote_messages::connections::Provider;

pub use self::models::MODELS;
pub use self::search::SEARCH;
pub use self::standup::STANDUP;
pub use self::tools::TOOLS;

pub struct Guide {
    pub provider: Provider,
    pub name: &'static str,
    pub purpose: &'static str,
    /// `{id}` stands for the extension's id.
    pub steps: &'static [&'static str],
    /// Where the steps start, as (label, address).
    pub link: Option<(&'static str, &'static str)>,
    pub inputs: &'static [Input],
}

pub struct Input {
    /// Its name in the connection's fields.
    pub name: &'static str,
    pub label: &'static str,
    pub example: &'static str,
    pub is_secret: bool,
    pub is_optional: bool,
}

const SYNC: &[Guide] = &[Guide {
    provider: Provider::WebDav,
    name: "WebDAV",
    purpose: "Sync the whole library through a folder of yours, such as Nextcloud’s",
    steps: &[
        "Copy your folder’s WebDAV address. In Nextcloud it is under Files, Files settings.",
        "Make an app password. In Nextcloud that is under Settings, Security.",
        "Use the same address on each device. Sidenote keeps a folder named “sidenote” there.",
    ],
    link: None,
    inputs: &[
        text("url", "Folder address", "https://cloud.example/remote.php/dav/files/me"),
        text("user", "User name", ""),
        secret("password", "Password", ""),
    ],
}];

pub fn guide(provider: Provider) -> &'static Guide {
    let mut all = [TOOLS, SEARCH, STANDUP, MODELS, SYNC].into_iter().flatten();
    all.find(|guide| guide.provider == provider).unwrap_or(&SYNC[0])
}

pub fn name(provider: Provider) -> &'static str {
    guide(provider).name
}

const fn text(name: &'static str, label: &'static str, example: &'static str) -> Input {
    Input { name, label, example, is_secret: false, is_optional: false }
}

const fn secret(name: &'static str, label: &'static str, example: &'static str) -> Input {
    Input { is_secret: true, ..text(name, label, example) }
}

const fn optional(input: Input) -> Input {
    Input { is_optional: true, ..input }
}
