use sidenote_messages::connections::Provider;

use super::{Guide, secret, text};

pub const SEARCH: &[Guide] = &[
    Guide {
        provider: Provider::Unpaywall,
        name: "Unpaywall",
        purpose: "Finds more free PDFs",
        steps: &["Unpaywall needs no key, but wants a real email address with each request."],
        link: None,
        inputs: &[text("email", "Email", "")],
    },
    Guide {
        provider: Provider::SemanticScholar,
        name: "Semantic Scholar",
        purpose: "Without a key it is often busy",
        steps: &["Ask for an API key, which comes by email."],
        link: Some((
            "Open Semantic Scholar’s API page",
            "https://www.semanticscholar.org/product/api",
        )),
        inputs: &[secret("key", "API key", "")],
    },
    Guide {
        provider: Provider::OpenAlex,
        name: "OpenAlex",
        purpose: "Without a key, about 100 searches a day",
        steps: &["Make a free account, and copy its API key."],
        link: Some(("Open OpenAlex’s settings", "https://openalex.org/settings/api")),
        inputs: &[secret("key", "API key", "")],
    },
    Guide {
        provider: Provider::PubMed,
        name: "PubMed",
        purpose: "A key helps on a network that many share",
        steps: &["In your NCBI account’s settings, create an API key."],
        link: Some(("Open NCBI’s settings", "https://account.ncbi.nlm.nih.gov/settings/")),
        inputs: &[secret("key", "API key", "")],
    },
];
