use base64::prelude::{BASE64_STANDARD, Engine};
use jiff::fmt::rfc2822::DateTimeParser;
use serde::de::DeserializeOwned;
use sidenote_model::escape::encode;
use sidenote_model::{Millis, address};

use super::{Failure, Result, Service};

const DAY: Millis = 86_400_000;

#[derive(Clone, PartialEq)]
pub struct Request {
    pub method: &'static str,
    pub url: String,
    pub headers: Vec<(&'static str, String)>,
    pub body: Option<Vec<u8>>,
    pub timeout: u32,
    /// With the user's cookies and cache, as a tab would load it. Never for an API.
    pub as_visitor: bool,
    has_token: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Response {
    pub status: u16,
    /// After any redirects.
    pub url: String,
    pub headers: Vec<(String, String)>,
    pub body: Vec<u8>,
}

impl Request {
    pub fn new(method: &'static str, url: impl Into<String>) -> Self {
        Self {
            method,
            url: url.into(),
            headers: Vec::new(),
            body: None,
            timeout: 20_000,
            as_visitor: false,
            has_token: false,
        }
    }

    pub fn get(url: impl Into<String>) -> Self {
        Self::new("GET", url)
    }

    pub fn visit(url: impl Into<String>) -> Self {
        Self { as_visitor: true, timeout: 28_000, ..Self::get(url) }
    }

    pub fn query(mut self, name: &str, value: &str) -> Self {
        self.url +=
            &format!("{}{name}={}", if self.url.contains('?') { '&' } else { '?' }, encode(value));
        self
    }

    pub fn header(mut self, name: &'static str, value: impl Into<String>) -> Self {
        self.headers.push((name, value.into()));
        self
    }

    /// A header that authenticates. A refusal is then reported as a bad token.
    pub fn token(self, header: &'static str, value: impl Into<String>) -> Self {
        Self { has_token: true, ..self.header(header, value) }
    }

    pub fn basic_auth(self, user: &str, password: &str) -> Self {
        self.token(
            "Authorization",
            format!("Basic {}", BASE64_STANDARD.encode(format!("{user}:{password}"))),
        )
    }

    pub fn bytes(self, media_type: &str, body: Vec<u8>) -> Self {
        Self { body: Some(body), ..self.header("Content-Type", media_type) }
    }

    pub fn json(self, body: &serde_json::Value) -> Self {
        self.bytes("application/json", body.to_string().into_bytes())
    }

    /// This request for the page that `response` names in its `Link` header. Never on another
    /// host, which would be sent the token.
    pub fn next_page(&self, response: &Response) -> Option<Self> {
        let link =
            response.header("link")?.split('<').find(|link| link.contains("rel=\"next\""))?;
        let url = link.split_once('>')?.0;
        let is_same_origin = address::parse(url)?.origin() == address::parse(&self.url)?.origin();
        is_same_origin.then(|| Self { url: url.into(), ..self.clone() })
    }

    #[deprecated(note = "renamed to `next_page`")]
    pub fn following(&self, response: &Response) -> Option<Self> {
        self.next_page(response)
    }
}

impl Response {
    pub fn header(&self, name: &str) -> Option<&str> {
        self.headers
            .iter()
            .find(|(key, _)| key.eq_ignore_ascii_case(name))
            .map(|(_, value)| value.as_str())
    }

    pub fn text(&self) -> std::borrow::Cow<'_, str> {
        String::from_utf8_lossy(&self.body)
    }

    pub fn json<T: DeserializeOwned>(&self, service: Service) -> Result<T> {
        serde_json::from_slice(&self.body).map_err(|_| Failure::Unreadable(service.name))
    }

    pub fn checked(self, service: Service, request: &Request) -> Result<Self> {
        match self.status {
            ..=399 => Ok(self),
            401 | 403 if request.has_token => Err(Failure::BadToken(service.name)),
            404 => Err(Failure::NotFound(service.name)),
            status => Err(Failure::Status { service: service.name, status }),
        }
    }

    /// How long the server asks us to wait: in seconds, until a date, or until its limit resets.
    pub(super) fn retry_after(&self, now: Millis) -> Option<Millis> {
        let seconds = |text: &str| {
            text.trim().parse::<u32>().ok().map(|seconds| Millis::from(seconds) * 1000)
        };
        let wait = match self.header("retry-after") {
            Some(value) => seconds(value).or_else(|| Some(parse_http_date(value)? - now))?,
            None if self.header("x-ratelimit-remaining") == Some("0") => {
                let reset = seconds(self.header("x-ratelimit-reset")?)?;
                // Some services give the time of the reset, and others the wait until it.
                if reset > 365 * DAY { reset - now } else { reset }
            }
            None => return None,
        };
        Some(wait.clamp(0, DAY))
    }
}

/// `Wed, 21 Oct 2026 07:28:00 GMT`
fn parse_http_date(text: &str) -> Option<Millis> {
    let instant = DateTimeParser::new().relaxed_weekday(true).parse_timestamp(text.trim()).ok()?;
    Some(instant.as_millisecond())
}

/// For a path in an address, whose slashes stay.
pub fn encode_path(text: &str) -> String {
    encode(text).replace("%2F", "/")
}
