//! Drafting the standup from activity, posting it, and reminding of it.

mod own_activity;
pub mod post;
pub mod reminder;

use sidenote_browser::clock::now;
use sidenote_browser::store::local;
use sidenote_browser::{Error, Result, http};
use sidenote_messages::connections::{Connection, Provider};
use sidenote_messages::standup::{Activity, GatherActivity};
use sidenote_model::Millis;
use sidenote_services::work::{github, jira, linear};

use crate::connections;

const CACHE_MS: Millis = 15 * 60_000;

pub async fn gather(
    GatherActivity { provider, since, refresh }: GatherActivity,
) -> Result<Activity> {
    let Some(provider) = provider else {
        return Ok(Activity {
            suggestions: own_activity::since(since).await?,
            since,
            fetched: now(),
        });
    };
    let key = connections::cache_key(provider, "activity");
    let is_fresh = |cached: &Activity| {
        !refresh && cached.since == since && (0..CACHE_MS).contains(&(now() - cached.fetched))
    };
    if let Some(cached) = local::get(&key).await.ok().flatten().filter(is_fresh) {
        return Ok(cached);
    }
    let (client, connection) = (http::client(), connections::required(provider).await?);
    let suggestions = match provider {
        Provider::GitHub => github::activity(&client, connection.field("token"), since).await?,
        Provider::Linear => linear::activity(&client, connection.field("token"), since).await?,
        Provider::Jira => jira_account(&connection).await?.activity(&client, since).await?,
        _ => return Err(Error(format!("{provider:?} has no activity to draft from."))),
    };
    let activity = Activity { suggestions, since, fetched: now() };
    local::set(&key, &activity).await.map(|()| activity)
}

pub async fn jira_account(connection: &Connection) -> Result<jira::Account<'_>> {
    Ok(jira::Account::sign_in(
        &http::client(),
        connection.field("site"),
        connection.field("email"),
        connection.field("token"),
    )
    .await?)
}
