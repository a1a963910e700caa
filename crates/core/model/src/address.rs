//! Reading web addresses.

pub use url::Url;

/// Whether an address from a page, a file or a service is safe to open or to link to.
pub fn is_web(url: &str) -> bool {
    let starts_with = |scheme: &str| {
        url.get(..scheme.len()).is_some_and(|start| start.eq_ignore_ascii_case(scheme))
    };
    starts_with("https://") || starts_with("http://")
}

/// A whole address, as a browser would read it.
pub fn parse(text: &str) -> Option<Url> {
    Url::parse(text.trim()).ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_international_host_is_read_as_the_browser_writes_it() {
        let expected = "https://jo@www.xn--mnchen-3ya.example:8443/%C3%A4";
        for text in [
            "https://jo@www.München.example:8443/ä",
            "https://jo@www.M%C3%BCnchen.example:8443/ä",
            expected,
        ] {
            assert_eq!(parse(text).unwrap().as_str(), expected);
        }
    }
}
