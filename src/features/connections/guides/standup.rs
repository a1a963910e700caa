use sidenote_messages::connections::Provider;

use super::{Guide, secret, text};

pub const STANDUP: &[Guide] = &[
    Guide {
        provider: Provider::GitHub,
        name: "GitHub",
        purpose: "Commits, pull requests and reviews for the standup",
        steps: &[
            "Create a personal access token.",
            "For private repositories, give it read access to their contents and pull requests. Others are left out without a word.",
        ],
        link: Some(("Open GitHub’s token settings", "https://github.com/settings/tokens")),
        inputs: &[secret("token", "Token", "github_pat_…")],
    },
    Guide {
        provider: Provider::Linear,
        name: "Linear",
        purpose: "Finished, started and blocked issues for the standup",
        steps: &[
            "In Linear, open Settings, Security & access.",
            "Create a personal API key. Read access is enough.",
        ],
        link: Some(("Open Linear’s settings", "https://linear.app/settings/account/security")),
        inputs: &[secret("token", "API key", "lin_api_…")],
    },
    Guide {
        provider: Provider::Jira,
        name: "Jira Cloud",
        purpose: "Finished, started and blocked issues for the standup",
        steps: &[
            "In your Atlassian account, open Security, API tokens.",
            "Create a token. One with scopes needs read:jira-work and read:jira-user.",
        ],
        link: Some((
            "Open Atlassian’s token settings",
            "https://id.atlassian.com/manage-profile/security/api-tokens",
        )),
        inputs: &[
            text("site", "Site", "team.atlassian.net"),
            text("email", "Email", ""),
            secret("token", "API token", ""),
        ],
    },
    Guide {
        provider: Provider::Slack,
        name: "Slack",
        purpose: "Post the standup to a channel",
        steps: &[
            "Create a Slack app, and switch on Incoming Webhooks.",
            "Add a webhook for the channel, and copy its address. Testing it posts nothing.",
        ],
        link: Some(("Open Slack’s apps", "https://api.slack.com/apps")),
        inputs: &[secret("url", "Webhook address", "https://hooks.slack.com/services/…")],
    },
    Guide {
        provider: Provider::Teams,
        name: "Microsoft Teams",
        purpose: "Post the standup to a channel",
        steps: &[
            "In the channel’s menu, open Workflows, and choose the one that posts when a webhook request is received.",
            "Let anyone trigger it, and copy its address.",
            "Teams has no silent check, so connecting and testing each post a short message.",
        ],
        link: None,
        inputs: &[secret("url", "Webhook address", "https://….api.powerplatform.com/…")],
    },
];
