//! Running what is asynchronous, with failures shown to the user.
//!
//! A screen may be gone by the time an `await` returns. Setting its signals is then harmless, but
//! reading them panics: read them before the first `await`.

use std::cell::Cell;
use std::pin::Pin;
use std::rc::Rc;

use leptos::prelude::*;
use sidenote_browser::Result;

use super::toast;

type Task<T = ()> = Pin<Box<dyn Future<Output = Result<T>>>>;
/// Whether the screen is still there, and no later run has answered first.
type IsWanted = Box<dyn Fn() -> bool>;

/// Runs an action, and shows its error if it fails.
pub fn attempt(action: impl Future<Output = Result<()>> + 'static) {
    spawn(Box::pin(action));
}

/// What `fetch` last gave: `None` at first. It runs again when a signal read outside its `async`
/// block changes. The old value stays meanwhile, and a burst of changes costs one more run.
pub fn load<T, F>(fetch: impl Fn() -> F + 'static) -> ReadSignal<Option<T>>
where
    T: PartialEq + Send + Sync + 'static,
    F: Future<Output = Result<T>> + 'static,
{
    let (value, set_value) = signal(None);
    follow(Box::new(move |is_wanted| {
        let fetching = fetch();
        Box::pin(async move {
            let fetched = fetching.await;
            if is_wanted() {
                let fetched = Some(fetched?);
                set_value.maybe_update(|value| std::mem::replace(value, fetched) != *value);
            }
            Ok(())
        })
    }));
    value
}

/// How long a slow run may hold up the next one.
const PATIENCE_MS: i64 = 300;

fn follow(start: Box<dyn Fn(IsWanted) -> Task>) {
    let newest = Rc::new(Cell::new(0u32));
    let shown = Rc::new(Cell::new(0u32));
    let busy_since = Rc::new(Cell::new(0));
    let alive = StoredValue::new(());
    Effect::new(move |_| {
        let run = newest.get() + 1;
        newest.set(run);
        let shown = shown.clone();
        let task = start(Box::new(move || {
            !alive.is_disposed() && run > shown.replace(shown.get().max(run))
        }));
        let (newest, busy_since) = (newest.clone(), busy_since.clone());
        spawn(Box::pin(async move {
            use sidenote_browser::clock::{now, sleep};
            while now() - busy_since.get() < PATIENCE_MS && newest.get() == run {
                sleep(4).await;
            }
            if newest.get() != run {
                return Ok(());
            }
            busy_since.set(now());
            let outcome = task.await;
            busy_since.set(0);
            outcome
        }));
    });
}

fn spawn(task: Task) {
    wasm_bindgen_futures::spawn_local(async move {
        if let Err(error) = task.await {
            toast::error(error);
        }
    });
}
