//! OAuth sign-in.

use serde_json::json;
use sidenote_messages::Result;

use super::api;

pub async fn redirect_url() -> Result<String> {
    api("identity.getRedirectURL", json!([])).await
}

/// Opens a sign-in page, and returns the address to which it redirects. Unless `interactive`, it
/// shows no window.
pub async fn sign_in(url: &str, interactive: bool) -> Result<String> {
    let options = json!({
        "url": url,
        "interactive": interactive,
        "abortOnLoadForNonInteractive": false,
        "timeoutMsForNonInteractive": 10_000,
    });
    api("identity.launchWebAuthFlow", json!([options])).await
}
