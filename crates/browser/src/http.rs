//! The services' transport, over `fetch`.

use std::rc::Rc;

use js_sys::{Array, Promise, Reflect, Uint8Array};
use serde_json::json;
use sidenote_model::Millis;
use sidenote_services::http::NoAnswer;
use sidenote_services::{Client, Request, Response, Transport};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;

use crate::clock;
use crate::js::{from_js, property, to_js};

#[wasm_bindgen]
extern "C" {
    type Fetched;
    fn fetch(url: &str, options: &JsValue) -> Promise;
    #[wasm_bindgen(method, js_name = arrayBuffer)]
    fn array_buffer(this: &Fetched) -> Promise;
    #[wasm_bindgen(js_namespace = AbortSignal)]
    fn timeout(millis: u32) -> JsValue;
}

#[derive(Default)]
pub struct Fetch;

/// This module's one client, so that all its requests share each service's pace.
pub fn client() -> Rc<Client<Fetch>> {
    thread_local!(static CLIENT: Rc<Client<Fetch>> = Rc::default());
    CLIENT.with(Rc::clone)
}

impl Transport for Fetch {
    async fn send(&self, request: &Request) -> Result<Response, NoAnswer> {
        exchange(request).await.map_err(|thrown| {
            match property(&thrown, "name").as_string().as_deref() {
                Some("TimeoutError" | "AbortError") => NoAnswer::TimedOut,
                _ => NoAnswer::Offline,
            }
        })
    }

    async fn sleep(&self, millis: u32) {
        clock::sleep(millis).await;
    }

    fn now(&self) -> Millis {
        clock::now()
    }
}

async fn exchange(request: &Request) -> Result<Response, JsValue> {
    // A browser login must never stand in for a token.
    let (credentials, cache) =
        if request.as_visitor { ("include", "force-cache") } else { ("omit", "no-store") };
    let options = json!({ "method": request.method, "headers": request.headers, "credentials": credentials, "cache": cache });
    let options = to_js(&options).map_err(|error| error.0)?;
    Reflect::set(&options, &"signal".into(), &timeout(request.timeout))?;
    if let Some(body) = &request.body {
        Reflect::set(&options, &"body".into(), &Uint8Array::from(body.as_slice()))?;
    }
    let fetched: Fetched = JsFuture::from(fetch(&request.url, &options)).await?.unchecked_into();
    Ok(Response {
        status: property(&fetched, "status").as_f64().unwrap_or_default() as u16,
        url: property(&fetched, "url").as_string().unwrap_or_default(),
        headers: from_js(&Array::from(&property(&fetched, "headers"))).unwrap_or_default(),
        body: Uint8Array::new(&JsFuture::from(fetched.array_buffer()).await?).to_vec(),
    })
}
