//! Signing in to Google with the user's own OAuth client.

use sidenote_browser::chrome::identity;
use sidenote_browser::clock::now;
use sidenote_browser::store::local;
use sidenote_browser::{Error, Result, new_id};
use sidenote_messages::connections::{Connection, Provider};
use sidenote_model::Millis;
use sidenote_model::identifier::percent_decoded;
use sidenote_services::google_docs::sign_in_address;
use sidenote_services::{Failure, Request};

/// A token must outlast the send that it is taken for.
const MARGIN: Millis = 120_000;

/// Shows Google's own window, if Google needs it.
pub async fn sign_in(connection: &Connection) -> Result<String> {
    let client_id = connection.field("client_id");
    if !client_id.ends_with(".apps.googleusercontent.com") {
        return Err(Error::new("A Google client id ends in .apps.googleusercontent.com."));
    }
    fetch_token(client_id, true)
        .await
        .map_err(|error| Error(format!("Google did not sign you in: {error}")))?;
    Ok("your own OAuth client".into())
}

/// Runs `work` with a token, and once more with a new one if Google refuses the first.
pub async fn authorised<T>(
    work: impl AsyncFn(&str) -> sidenote_services::Result<T>,
) -> sidenote_services::Result<T> {
    let stored = local::get::<(String, Millis)>(&token_key()).await.ok().flatten();
    if let Some((token, _)) = stored.filter(|(_, expiry)| now() + MARGIN < *expiry) {
        match work(&token).await {
            Err(Failure::BadToken(_)) => {}
            outcome => return outcome,
        }
    }
    work(&renew().await?).await
}

/// Without a window, which works while the user is signed in to Google in this browser.
async fn renew() -> sidenote_services::Result<String> {
    let connection =
        super::required(Provider::GoogleDocs).await.map_err(|error| Failure::Other(error.0))?;
    if let Ok(token) = fetch_token(connection.field("client_id"), false).await {
        return Ok(token);
    }
    // Chrome's error does not tell being offline from being signed out, and only the first passes.
    let service = sidenote_services::Service { name: "Google", interval: 0 };
    sidenote_browser::http::client()
        .exchange(service, &Request::new("HEAD", "https://accounts.google.com/"))
        .await?;
    Err(Failure::Other(
        "Google wants you to sign in again. Press Test beside Google Docs in Settings.".into(),
    ))
}

async fn fetch_token(client_id: &str, interactive: bool) -> Result<String> {
    let (redirect, state) = (identity::redirect_url().await?, new_id());
    let url = sign_in_address(client_id, &redirect, &state)
        + if interactive { "" } else { "&prompt=none" };
    let answer = identity::sign_in(&url, interactive).await?;
    let value = |name: &str| {
        answer
            .split(['#', '?', '&'])
            .find_map(|pair| pair.strip_prefix(name)?.strip_prefix('='))
            .map(percent_decoded)
    };
    let token = value("access_token").filter(|_| value("state") == Some(state));
    let token = token.ok_or_else(|| {
        Error(value("error").unwrap_or_else(|| "its answer held no token.".into()))
    })?;
    let seconds =
        value("expires_in").and_then(|seconds| seconds.parse::<u32>().ok()).unwrap_or(3600);
    local::set(&token_key(), &(&token, now() + Millis::from(seconds) * 1000)).await.map(|()| token)
}

fn token_key() -> String {
    super::cache_key(Provider::GoogleDocs, "token")
}
