//! What a planner may read.

use serde_json::Value;
use sidenote_model::{Id, Millis, Record};

use super::{Key, Result};

/// The stored library, trash included. Lists leave out what is damaged.
#[allow(async_fn_in_trait, reason = "everything runs on one thread")]
pub trait Records {
    /// For each key: its record, `None`, or [`super::Error::Damaged`].
    async fn get_each(&mut self, keys: &[Key]) -> Result<Vec<Result<Option<Record>>>>;
    /// For each key from [`crate::lookup`], the records under it.
    async fn find_each(&mut self, lookup_keys: &[String]) -> Result<Vec<Vec<Record>>>;
    /// Every record of a kind, or of all kinds.
    async fn all(&mut self, kind: Option<&str>) -> Result<Vec<Record>>;
    /// The data of a record's earlier versions.
    async fn versions(&mut self, id: &str) -> Result<Vec<Value>>;
    fn now(&self) -> Millis;
    fn new_id(&mut self) -> Id;
}

impl<R: Records> Records for &mut R {
    async fn get_each(&mut self, keys: &[Key]) -> Result<Vec<Result<Option<Record>>>> {
        R::get_each(self, keys).await
    }

    async fn find_each(&mut self, lookup_keys: &[String]) -> Result<Vec<Vec<Record>>> {
        R::find_each(self, lookup_keys).await
    }

    async fn all(&mut self, kind: Option<&str>) -> Result<Vec<Record>> {
        R::all(self, kind).await
    }

    async fn versions(&mut self, id: &str) -> Result<Vec<Value>> {
        R::versions(self, id).await
    }

    fn now(&self) -> Millis {
        R::now(self)
    }

    fn new_id(&mut self) -> Id {
        R::new_id(self)
    }
}
