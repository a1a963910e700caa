//! The one way out: it paces requests, retries where that is safe, and names each failure.

mod failure;
mod message;
#[cfg(test)]
pub(crate) mod tests;

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;

pub use failure::{Failure, NoAnswer, Result};
pub use message::{Request, Response, encode_path};
use sidenote_model::Millis;
pub use sidenote_model::escape::encode;

const ATTEMPTS: u32 = 3;
/// Chrome stops an idle worker after 30 s, so a longer wait is reported and not slept through.
const LONGEST_WAIT: Millis = 10_000;

#[allow(async_fn_in_trait, reason = "wasm has one thread, so no future needs to be Send")]
pub trait Transport {
    /// Any status is a response.
    async fn send(&self, request: &Request) -> std::result::Result<Response, NoAnswer>;
    async fn sleep(&self, millis: u32);
    fn now(&self) -> Millis;
}

#[derive(Clone, Copy)]
pub struct Service {
    /// As the user knows it. Services of one name share their pace.
    pub name: &'static str,
    /// The least time between two requests.
    pub interval: Millis,
}

#[derive(Default)]
pub struct Client<T> {
    pub transport: T,
    next_turn: RefCell<BTreeMap<&'static str, Millis>>,
    last_asked: Cell<Millis>,
}

impl<T: Transport> Client<T> {
    /// A response with a status below 400, or the failure in words.
    pub async fn send(&self, service: Service, request: &Request) -> Result<Response> {
        self.exchange(service, request).await?.checked(service, request)
    }

    /// For a caller to whom an error status means something. Only throttling is handled.
    pub async fn exchange(&self, service: Service, request: &Request) -> Result<Response> {
        let mut attempt = 0;
        loop {
            attempt += 1;
            self.wait_for_turn(service).await?;
            let response = self.transport.send(request).await.map_err(|cause| cause.at(service))?;
            let asked = response.retry_after(self.transport.now());
            let is_throttled =
                response.status == 429 || asked.is_some() && [403, 503].contains(&response.status);
            // A write that failed midway may have been applied, so only reads are sent again.
            let is_passing = (502..=504).contains(&response.status) && request.method == "GET";
            if !is_throttled && (!is_passing || attempt == ATTEMPTS) {
                return Ok(response);
            }
            let wait = asked.unwrap_or(500 << attempt);
            self.next_turn.borrow_mut().insert(service.name, self.transport.now() + wait);
            if attempt == ATTEMPTS {
                return Err(Failure::Throttled { service: service.name, wait });
            }
        }
    }

    /// The items of up to `most_pages` pages. `read` gives a page's items and the next request.
    pub async fn pages<I>(
        &self,
        service: Service,
        first: Request,
        most_pages: usize,
        mut read: impl FnMut(&Request, Response) -> Result<(Vec<I>, Option<Request>)>,
    ) -> Result<Vec<I>> {
        let (mut items, mut next) = (Vec::new(), Some(first));
        for _ in 0..most_pages {
            let Some(request) = next else { break };
            let (page, following) = read(&request, self.send(service, &request).await?)?;
            next = following.filter(|_| !page.is_empty());
            items.extend(page);
        }
        Ok(items)
    }

    #[deprecated(note = "renamed to `pause_requests`")]
    pub fn hold_back(&self, service: Service, wait: Millis) {
        self.pause_requests(service, wait);
    }

    /// For a service that asks for a pause in an answer that is no refusal.
    pub fn pause_requests(&self, service: Service, wait: Millis) {
        let until = self.transport.now() + wait;
        let mut turns = self.next_turn.borrow_mut();
        let turn = turns.entry(service.name).or_default();
        *turn = until.max(*turn);
    }

    async fn wait_for_turn(&self, service: Service) -> Result<()> {
        let now = self.transport.now();
        // Turns that were taken by a clock which has since been set back would never come.
        if now < self.last_asked.replace(now) {
            self.next_turn.borrow_mut().clear();
        }
        let turn = self.next_turn.borrow().get(service.name).map_or(now, |turn| now.max(*turn));
        if turn - now > LONGEST_WAIT {
            return Err(Failure::Throttled { service: service.name, wait: turn - now });
        }
        self.next_turn.borrow_mut().insert(service.name, turn + service.interval);
        if turn > now {
            self.transport.sleep((turn - now) as u32).await;
        }
        Ok(())
    }
}
