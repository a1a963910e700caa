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
    let text = text.trim();
    Url::parse(with_punycode_host(text).as_deref().unwrap_or(text)).ok()
}

/// `url` is built without its Unicode tables (see `idna_adapter` in Cargo.toml), so it takes an
/// international host only in the form `xn--…`. `None` if the address needs no change.
fn with_punycode_host(text: &str) -> Option<String> {
    let (scheme, rest) = text.split_once("://")?;
    let (authority, tail) = rest.split_at(rest.find(['/', '\\', '?', '#']).unwrap_or(rest.len()));
    if authority.is_ascii() && !authority.contains('%') || scheme.contains(':') {
        return None;
    }
    let (user, host_and_port) = authority.split_at(authority.rfind('@').map_or(0, |at| at + 1));
    let (host, port) =
        host_and_port.split_at(host_and_port.find(':').unwrap_or(host_and_port.len()));
    let host = crate::identifier::percent_decoded(host);
    let labels: Option<Vec<_>> = host.to_lowercase().split('.').map(punycode_label).collect();
    Some(format!("{scheme}://{user}{}{port}{tail}", labels?.join(".")))
}

fn punycode_label(label: &str) -> Option<String> {
    // No valid label is longer, and encoding takes quadratic time.
    const LONGEST: usize = 63;
    if label.is_ascii() {
        return Some(crate::escape::encode(label));
    }
    if label.chars().count() > LONGEST {
        return None;
    }
    Some(format!("xn--{}", crate::escape::encode(&idna::punycode::encode_str(label)?)))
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
