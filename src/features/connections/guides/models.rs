use sidenote_messages::connections::Provider;

use super::{Guide, optional, secret, text};

pub const MODELS: &[Guide] = &[
    Guide {
        provider: Provider::Anthropic,
        name: "Anthropic",
        purpose: "Claude, paid for by the call",
        steps: &["Create an API key.", "Name a model, or leave that empty for a small one."],
        link: Some(("Open Anthropic’s console", "https://console.anthropic.com/settings/keys")),
        inputs: &[secret("key", "API key", "sk-ant-…"), optional(text("model", "Model", ""))],
    },
    Guide {
        provider: Provider::OpenAi,
        name: "Your own server",
        purpose: "Ollama, or any OpenAI-compatible server",
        steps: &[
            "For Ollama, set OLLAMA_ORIGINS=chrome-extension://{id} and restart it.",
            "Name a model, or leave that empty for the server’s first. Connecting and testing each ask it for one word.",
        ],
        link: None,
        inputs: &[
            text("url", "Server address", "http://localhost:11434"),
            optional(text("model", "Model", "")),
            optional(secret("key", "API key, if any", "")),
        ],
    },
];
