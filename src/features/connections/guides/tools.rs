use sidenote_messages::connections::Provider;

use super::{Guide, optional, secret, text};

pub const TOOLS: &[Guide] = &[
    Guide {
        provider: Provider::ZoteroDesktop,
        name: "Zotero app",
        purpose: "Save sources, tags and notes to a collection",
        steps: &[
            "Start Zotero on this computer. It needs no key.",
            "To search and import its library too, open its Settings, Advanced, and allow other applications to communicate with it.",
        ],
        link: None,
        inputs: &[optional(text("url", "Address, if not the usual one", "http://127.0.0.1:23119"))],
    },
    Guide {
        provider: Provider::Zotero,
        name: "Zotero online",
        purpose: "The same through zotero.org, when the app is not running",
        steps: &[
            "Create a private key.",
            "Allow it library access, notes access and write access.",
        ],
        link: Some(("Open Zotero’s key settings", "https://www.zotero.org/settings/keys/new")),
        inputs: &[secret("key", "API key", "")],
    },
    Guide {
        provider: Provider::Notion,
        name: "Notion",
        purpose: "Clip articles, notes and standups to a database or page",
        steps: &[
            "Create an internal integration that may read and insert content, and copy its token.",
            "In the menu of each database or page that you will send to, add the integration under Connections.",
        ],
        link: Some(("Open Notion’s integrations", "https://www.notion.so/profile/integrations")),
        inputs: &[secret("token", "Token", "ntn_…")],
    },
    Guide {
        provider: Provider::GoogleDocs,
        name: "Google Docs",
        purpose: "Citations, a bibliography and word counts",
        steps: &[
            "In a Google Cloud project, enable the Google Docs API, and add yourself as a test user of its consent screen.",
            "Create an OAuth client of the type “Web application”, with the redirect URI https://{id}.chromiumapp.org/",
            "Copy its client id. Google then asks you to sign in.",
        ],
        link: Some((
            "Open Google Cloud’s credentials",
            "https://console.cloud.google.com/apis/credentials",
        )),
        inputs: &[text("client_id", "Client id", "….apps.googleusercontent.com")],
    },
    Guide {
        provider: Provider::Obsidian,
        name: "Obsidian",
        purpose: "Make a note in a vault on this computer",
        steps: &[
            "Give the vault’s name as Obsidian shows it.",
            "Chrome asks before it opens Obsidian. A long note travels on the clipboard.",
        ],
        link: None,
        inputs: &[
            text("vault", "Vault", ""),
            optional(text("folder", "Folder, if any", "Clippings")),
        ],
    },
    Guide {
        provider: Provider::Webhook,
        name: "Webhook",
        purpose: "Post sources, notes and standups as JSON",
        steps: &[
            "Give an address of yours that takes a POST. Testing it posts nothing.",
            "A token is sent as “Authorization: Bearer”.",
        ],
        link: None,
        inputs: &[
            secret("url", "Webhook address", "https://…"),
            optional(secret("token", "Token, if any", "")),
        ],
    },
];
