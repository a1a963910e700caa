//! Sending messages to wasm modules, and answering them. `public/modules.ts` carries them.

use js_sys::Promise;
use sidenote_messages::{Error, Message, Result, Route};
use sidenote_model::Id;
use wasm_bindgen::prelude::*;

use crate::clock::now;
use crate::js::settled;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = sidenote, js_name = send)]
    fn send_to_module(module: &str, message: &str, in_worker: bool) -> Promise;
    #[wasm_bindgen(js_namespace = sidenote)]
    fn panicked(module: &str, message: &str);
    /// Has every module start afresh at its next message, forgetting what it holds in memory.
    #[wasm_bindgen(js_namespace = sidenote, js_name = restartModules)]
    pub fn restart_modules();
    #[wasm_bindgen(js_namespace = console, js_name = error)]
    fn console_error(message: &str);
    #[wasm_bindgen(js_namespace = crypto, js_name = randomUUID)]
    fn random_uuid() -> String;
}

/// Sends a message to the module that answers it, loading that module if need be.
pub async fn call<M: Message>(message: M) -> Result<M::Reply> {
    let reply = send(M::ROUTE, M::NAME, &serde_json::to_string(&message)?).await?;
    serde_json::from_str(&reply)?
}

/// Makes a crate a wasm module that answers these groups, with a handler for each message.
#[macro_export]
macro_rules! module {
    ($name:literal; $($group:ident { $($message:ident => $handler:expr),* $(,)? })*) => {
        #[wasm_bindgen::prelude::wasm_bindgen]
        pub async fn handle(json: String) -> String {
            $crate::report_panics($name);
            let mut errors = Vec::new();
            $(match serde_json::from_str::<$group>(&json) {
                $(Ok($group::$message(message)) => return Box::pin($crate::answer(message, $handler)).await,)*
                Err(error) => errors.push(error),
            })*
            $crate::unknown_message(&errors)
        }
    };
}

pub async fn answer<M: Message>(
    message: M,
    handler: impl AsyncFnOnce(M) -> Result<M::Reply>,
) -> String {
    serde_json::to_string(&handler(message).await).unwrap_or_default()
}

pub fn unknown_message(errors: &[serde_json::Error]) -> String {
    let mut errors = errors.iter().map(ToString::to_string);
    let cause = errors.find(|error| !error.starts_with("unknown variant"));
    let cause = cause.unwrap_or_else(|| "it is from another version".into());
    let error = Error(format!("Sidenote could not read a request ({cause}). Reopen the panel."));
    serde_json::to_string(&Result::<()>::Err(error)).unwrap_or_default()
}

/// A panic aborts wasm. This tells JavaScript first, which fails the open calls and starts anew.
pub fn report_panics(module: &'static str) {
    std::panic::set_hook(Box::new(move |panic| panicked(module, &panic.to_string())));
}

/// For a failure in background work, which has no screen to show it on.
pub fn log_error<T>(result: Result<T>) -> Option<T> {
    result.inspect_err(|error| console_error(&error.0)).ok()
}

/// A version 7 UUID: the time, then random bits.
pub fn new_id() -> Id {
    let time = format!("{:012x}", now());
    format!("{}-{}-7{}", &time[..8], &time[8..], &random_uuid()[15..])
}

async fn send(route: Route, name: &str, fields: &str) -> Result<String> {
    let (Route::Worker(module) | Route::Local(module)) = route;
    let message = format!("{{\"{name}\":{fields}}}");
    let reply = send_to_module(module, &message, matches!(route, Route::Worker(_)));
    Ok(settled(reply.into()).await?.as_string().unwrap_or_default())
}
