//! Keeping what it takes to undo an action, in the commit that carries it out.

use serde_json::Value;
use sidenote_library::commands::Journal;
use sidenote_messages::Result;
use sidenote_messages::library::{ACTIONS, Action, JOURNALS};

use super::{Writer, changes, local};
use crate::clock::now;

const MOST_KEPT: usize = 100;

impl Writer {
    /// Commits as the action `id`. If that exists, this commit becomes a further step of it.
    pub async fn commit_as_action(mut self, id: &str, label: String, reply: Value) -> Result<()> {
        let step = Journal::of(&mut self.plan).await?;
        if !step.is_empty() {
            let key = format!("{JOURNALS}{id}");
            let mut journal = self.local::<Journal>(&key).await?.unwrap_or_default();
            journal.extend(step);
            self.set_local(&key, Some(&journal))?;
            let action = Action { id: id.into(), label, at: now(), reply };
            self.set_local(&format!("{ACTIONS}{id}"), Some(&action))?;
            let kept = local::keys_from(&self.local_store()?, ACTIONS).await?;
            let others =
                kept.iter().rev().map(|key| &key[ACTIONS.len()..]).filter(|old| *old != id);
            for old in others.skip(MOST_KEPT - 1) {
                self.forget_action(old)?;
            }
        }
        self.commit().await?;
        changes::announce_topic(ACTIONS)
    }

    pub fn forget_action(&mut self, id: &str) -> Result<()> {
        self.set_local(&format!("{ACTIONS}{id}"), None::<&()>)?;
        self.set_local(&format!("{JOURNALS}{id}"), None::<&()>)
    }
}
