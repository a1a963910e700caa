//! Trying a connection's details.

use sidenote_browser::{Error, Result, call, http};
use sidenote_library::address::{is_web, site};
use sidenote_messages::connections::{Connection, Provider};
use sidenote_messages::safekeeping::CheckFolder;
use sidenote_model::listed::Found;
use sidenote_services::assistant::is_on_this_machine;
use sidenote_services::notion::Notion;
use sidenote_services::work::{github, linear, webhook};
use sidenote_services::zotero::desktop;
use sidenote_services::zotero::web::Library;
use sidenote_services::{Failure, clip, openalex, pubmed, semantic_scholar, unpaywall};

use super::{google, model, zotero_address};
use crate::standup;

const TRIAL_QUERY: &str = "citation";
/// Any DOI will do: Unpaywall judges the email address first.
const TRIAL_DOI: &str = "10.1000/182";

/// Asks the service who we are. It may fill in a field that was left empty.
pub async fn account(provider: Provider, connection: &mut Connection) -> Result<String> {
    let client = http::client();
    let [token, key, url] = ["token", "key", "url"].map(|name| connection.field(name));
    Ok(match provider {
        Provider::GitHub => github::login(&client, token).await?,
        Provider::Linear => linear::user(&client, token).await?,
        Provider::Jira => standup::jira_account(connection).await?.name,
        Provider::Slack => {
            webhook::check_slack(&client, url).await.map(|()| "an incoming webhook".into())?
        }
        Provider::Teams => standup::post::greet_teams(connection).await?,
        Provider::WebDav => call(CheckFolder { connection: connection.clone() }).await?,
        Provider::ZoteroDesktop => zotero_app(zotero_address(connection)).await?,
        Provider::Zotero => Library::online(&client, key).await?.user,
        Provider::Notion => Notion { client: &client, token }.workspace().await?,
        Provider::Obsidian => match connection.field("vault") {
            "" => return Err(Error::new("Give the vault’s name.")),
            vault => format!("the vault “{vault}”"),
        },
        Provider::Webhook => {
            let host = host_of(url, token)?;
            clip::reach_webhook(&client, url).await.map(|()| host)?
        }
        Provider::GoogleDocs => google::sign_in(connection).await?,
        Provider::Anthropic | Provider::OpenAi => choose_model(provider, connection).await?,
        Provider::SemanticScholar => {
            check_query_key(semantic_scholar::search(&client, key, TRIAL_QUERY, 0).await)?
        }
        Provider::PubMed => check_query_key(pubmed::search(&client, key, TRIAL_QUERY, 0).await)?,
        Provider::OpenAlex => {
            check_query_key(openalex::search(&client, key, TRIAL_QUERY, 0).await)?
        }
        Provider::Unpaywall => {
            let email = connection.field("email");
            unpaywall::free_copy(&client, email, TRIAL_DOI).await.map(|_| email.into())?
        }
    })
}

async fn zotero_app(address: &str) -> Result<String> {
    host_of(address, "")?;
    match desktop::ping(&http::client(), address).await {
        Err(Failure::Offline(_)) => {
            Err(Error::new("The Zotero app does not answer. Start it, and try again."))
        }
        version => Ok(format!("Zotero {}", version?)),
    }
}

async fn choose_model(provider: Provider, connection: &mut Connection) -> Result<String> {
    let (client, mut model) = (http::client(), model(provider, connection));
    if let Some(server) = &model.server {
        host_of(server, &model.key)?;
    }
    model.choose(&client).await?;
    if model.server.is_some() {
        // Ollama lists its models to anyone, and refuses an extension only when that posts.
        model.ask(&client, "Answer with one word.", "Say OK.").await?;
    }
    connection.fields.insert("model".into(), model.name.clone());
    Ok(format!("{} at {}", model.name, model.host()))
}

/// Some services take the key in the query, and refuse a wrong one as a bad request.
fn check_query_key(trial: sidenote_services::Result<Found>) -> Result<String> {
    match trial {
        Err(Failure::Status { service, status: 400..=403 }) => {
            Err(Failure::BadToken(service).into())
        }
        trial => Ok(trial.map(|_| "your key".into())?),
    }
}

/// Of an address that the user typed, and that `secret` would be sent to.
fn host_of(url: &str, secret: &str) -> Result<String> {
    let host = site(url)
        .filter(|_| is_web(url))
        .ok_or_else(|| Error::new("The address must start with https:// or http://."))?;
    if !secret.is_empty() && !url.to_lowercase().starts_with("https:") && !is_on_this_machine(&host)
    {
        return Err(Error::new(
            "Over http:// the token would travel unencrypted. Use an https:// address.",
        ));
    }
    Ok(host)
}
