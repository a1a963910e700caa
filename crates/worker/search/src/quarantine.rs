//! Keeping one bad record from stopping the index.
//!
//! A crash ends the module, so each attempt is noted before it starts. If the note is still there at
//! the next start, those records are tried one at a time, and one that fails alone is set aside.

use std::collections::BTreeMap;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};
use sidenote_browser::Result;
use sidenote_browser::chrome::session;
use sidenote_browser::store::local;

/// `public/worker.ts` reads this too: it repeats a request that crashed while it was set.
const ATTEMPT: &str = "indexing";
const SET_ASIDE: &str = "unindexed";

#[derive(Default)]
pub struct Quarantine {
    /// The keys among which an attempt failed.
    suspects: Option<RangeInclusive<String>>,
    /// Each key with the [`fingerprint`] at which it failed.
    set_aside: BTreeMap<String, String>,
}

#[derive(Serialize, Deserialize)]
struct Attempt {
    suspects: RangeInclusive<String>,
    /// The key and fingerprint of a suspect that is tried by itself.
    alone: Option<(String, String)>,
}

impl Quarantine {
    pub async fn load() -> Result<Self> {
        let set_aside = local::get(SET_ASIDE).await.ok().flatten().unwrap_or_default();
        let mut quarantine = Self { suspects: None, set_aside };
        if let Some(Attempt { suspects, alone }) = session::get(ATTEMPT).await.ok().flatten() {
            quarantine.suspects = Some(suspects);
            quarantine.set_aside.extend(alone);
            local::set(SET_ASIDE, &quarantine.set_aside).await?;
        }
        Ok(quarantine)
    }

    pub fn keys(&self) -> impl Iterator<Item = &String> {
        self.set_aside.keys()
    }

    pub fn has(&self, key: &str) -> bool {
        self.set_aside.contains_key(key)
    }

    /// Those of the first keys that may be tried together.
    pub fn next_attempt<'a>(&self, keys: impl Iterator<Item = &'a String>) -> Vec<String> {
        let mut keys = keys.peekable();
        let first = keys.next_if(|key| self.is_suspect(key));
        let together = || keys.take_while(|key| !self.is_suspect(key)).cloned().collect();
        first.map_or_else(together, |suspect| vec![suspect.clone()])
    }

    /// Whether a record is as it was when it failed. One that has changed gets another try.
    pub async fn holds(&mut self, key: &str, texts: [&str; 2]) -> Result<bool> {
        let Some(failed) = self.set_aside.get(key) else { return Ok(false) };
        if *failed == fingerprint(texts) {
            return Ok(true);
        }
        self.set_aside.remove(key);
        local::set(SET_ASIDE, &self.set_aside).await.map(|()| false)
    }

    /// `keys` are from [`Self::next_attempt`], and `texts` are those of the first.
    pub async fn begin(&self, keys: &[String], texts: [&str; 2]) -> Result<()> {
        let (Some(least), Some(most)) = (keys.iter().min(), keys.iter().max()) else {
            return Ok(());
        };
        let attempt = match self.suspects.clone().filter(|suspects| suspects.contains(least)) {
            Some(suspects) => {
                Attempt { suspects, alone: Some((least.clone(), fingerprint(texts))) }
            }
            None => Attempt { suspects: least.clone()..=most.clone(), alone: None },
        };
        session::set(ATTEMPT, &attempt).await
    }

    pub async fn succeed(&self) -> Result<()> {
        session::remove(ATTEMPT).await
    }

    pub fn clear_suspects(&mut self) {
        self.suspects = None;
    }

    fn is_suspect(&self, key: &String) -> bool {
        self.suspects.as_ref().is_some_and(|suspects| suspects.contains(key))
    }
}

/// It may differ between builds, which only costs another try.
fn fingerprint(texts: [&str; 2]) -> String {
    let mut hasher = DefaultHasher::new();
    (env!("CARGO_PKG_VERSION"), texts).hash(&mut hasher);
    hasher.finish().to_string()
}
