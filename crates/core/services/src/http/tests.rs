use std::cell::Cell;
use std::task::{Context, Poll, Waker};

use super::*;

const FEN: Service = Service { name: "Fen", interval: 1000 };

/// Gives its responses in turn, and is then offline. Sleeping only moves its clock.
#[derive(Default)]
pub struct Scripted {
    responses: RefCell<Vec<Response>>,
    pub sent: RefCell<Vec<(Millis, String)>>,
    clock: Cell<Millis>,
}

impl Transport for Scripted {
    async fn send(&self, request: &Request) -> std::result::Result<Response, NoAnswer> {
        self.sent.borrow_mut().push((self.now(), request.url.clone()));
        self.responses.borrow_mut().pop().ok_or(NoAnswer::Offline)
    }

    async fn sleep(&self, millis: u32) {
        self.clock.set(self.now() + Millis::from(millis));
    }

    fn now(&self) -> Millis {
        self.clock.get()
    }
}

/// Each response is a status, a `Name: value` header and a body.
pub fn client(responses: &[(u16, &str, &str)]) -> Client<Scripted> {
    let response = |&(status, header, body): &(u16, &str, &str)| {
        let headers = header.split_once(": ").map(|(name, value)| (name.into(), value.into()));
        Response {
            status,
            headers: headers.into_iter().collect(),
            body: body.into(),
            url: String::new(),
        }
    };
    let client = Client::<Scripted>::default();
    client.transport.responses.replace(responses.iter().rev().map(response).collect());
    client
}

pub fn run<T>(future: impl Future<Output = T>) -> T {
    match std::pin::pin!(future).poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(output) => output,
        Poll::Pending => panic!("a scripted transport never waits"),
    }
}

fn request() -> Request {
    Request::get("https://fen.example/a").token("Authorization", "secret")
}

fn times(client: &Client<Scripted>) -> Vec<Millis> {
    client.transport.sent.borrow().iter().map(|(time, _)| *time).collect()
}

#[test]
fn requests_keep_their_pace_and_obey_retry_after() {
    let client = client(&[
        (200, "", ""),
        (429, "Retry-After: 4", ""),
        (503, "Retry-After: Thu, 01 Jan 1970 00:00:09 GMT", ""),
        (200, "", ""),
    ]);
    assert!(run(client.send(FEN, &request())).is_ok() && run(client.send(FEN, &request())).is_ok());
    assert_eq!(times(&client), [0, 1000, 5000, 9000]);
}

#[test]
fn a_long_wait_is_reported_and_remembered() {
    let client = client(&[(429, "Retry-After: 600", "")]);
    for _ in 0..2 {
        assert_eq!(
            run(client.send(FEN, &request())).unwrap_err().to_string(),
            "Fen is limiting requests. Try again in 10 minutes."
        );
    }
    assert_eq!(times(&client), [0]);
}

#[test]
fn failures_are_told_apart_and_a_write_is_sent_once() {
    let client = client(&[(401, "", ""), (502, "", "")]);
    let failure = |request| run(client.send(FEN, &request)).unwrap_err();
    assert_eq!(failure(request()), Failure::BadToken("Fen"));
    assert_eq!(
        failure(Request::new("POST", "https://fen.example")),
        Failure::Status { service: "Fen", status: 502 }
    );
    assert_eq!(failure(request()), Failure::Offline("Fen"));
}

#[test]
fn paging_follows_links_on_the_same_host_only() {
    let client = client(&[
        (200, "Link: <https://fen.example/b>; rel=\"next\"", "[1]"),
        (200, "Link: <https://other.example/c>; rel=\"next\"", "[2]"),
    ]);
    let items = client.pages(FEN, request(), 9, |request, page| {
        Ok((page.json::<Vec<u8>>(FEN)?, request.next_page(&page)))
    });
    assert_eq!(run(items), Ok(vec![1, 2]));
}
