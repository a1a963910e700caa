use serde::Serialize;
use serde::de::DeserializeOwned;
use sidenote_browser::Result;
use sidenote_browser::store::{changes, local};

/// Changes a value in `local`, and announces its key as a topic.
pub async fn update<T: Default + Serialize + DeserializeOwned>(
    key: &str,
    change: impl FnOnce(&mut T),
) -> Result<()> {
    let mut status = local::get(key).await.ok().flatten().unwrap_or_default();
    change(&mut status);
    local::set(key, &status).await?;
    changes::announce_topic(key)
}
