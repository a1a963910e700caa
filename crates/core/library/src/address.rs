//! When two web addresses are the same page.

pub use sidenote_model::address::is_web;
use sidenote_model::address::{Url, parse};

pub use crate::secrets::without_secrets;
pub use crate::text_fragment::passage_link;

/// The address without what varies between visits: scheme, `www.`, tracking, secrets and the
/// fragment.
/// `None` for anything but a web page or a file.
pub fn page_key(url: &str) -> Option<String> {
    let url = parse(&without_secrets(url))?;
    if !["http", "https", "file"].contains(&url.scheme()) {
        return None;
    }
    let mut key = site_of(&url).unwrap_or_default() + url.path().trim_end_matches('/');

    let query = url.query().unwrap_or_default();
    let mut parameters: Vec<&str> = query.split('&').filter(|pair| identifies_page(pair)).collect();
    parameters.sort_unstable();
    if !parameters.is_empty() {
        key = format!("{key}?{}", parameters.join("&"));
    }
    // Some single-page apps keep the whole route in the fragment.
    let fragment = url.fragment().unwrap_or_default();
    let route = fragment.split(":~:").next().unwrap_or_default();
    if route.len() > 1 && route.starts_with(['/', '!']) {
        key = format!("{key}#{route}");
    }
    Some(key)
}

/// The address as it should be cited: without tracking, secrets or a place in the page.
pub fn without_tracking(url: &str) -> String {
    // Cut from the text and not parsed, so that the rest is cited as it was written.
    let url = &without_secrets(url);
    let (rest, fragment) = url.split_once('#').unwrap_or((url, ""));
    let (page, query) = rest.split_once('?').unwrap_or((rest, ""));
    let query = query.split('&').filter(|pair| identifies_page(pair)).collect::<Vec<_>>().join("&");
    let query = if query.is_empty() { query } else { format!("?{query}") };
    let route = fragment.starts_with(['/', '!']).then(|| format!("#{fragment}"));
    format!("{page}{query}{}", route.unwrap_or_default())
}

/// The host without `www.`, and its port if that is not the usual one.
pub fn site(url: &str) -> Option<String> {
    site_of(&parse(url)?)
}

fn site_of(url: &Url) -> Option<String> {
    let host = url.host_str()?.to_ascii_lowercase();
    let host = Some(host.strip_prefix("www.").unwrap_or(&host)).filter(|host| !host.is_empty())?;
    Some(match url.port() {
        Some(port) => format!("{host}:{port}"),
        None => host.into(),
    })
}

fn identifies_page(pair: &str) -> bool {
    const PREFIXES: [&str; 6] = ["utm_", "mc_", "_hs", "pk_", "mtm_", "__cf_"];
    const NAMES: [&str; 14] = [
        "fbclid",
        "gclid",
        "dclid",
        "msclkid",
        "yclid",
        "igshid",
        "mkt_tok",
        "ref_src",
        "_ga",
        "_gl",
        "smid",
        "casa_token",
        "via%3dihub",
        "cookieset",
    ];
    let name = pair.split('=').next().unwrap_or_default().to_ascii_lowercase();
    !name.is_empty()
        && !NAMES.contains(&name.as_str())
        && !PREFIXES.iter().any(|prefix| name.starts_with(prefix))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn visits_to_one_page_share_a_key() {
        let key = page_key("https://fen.example/eels?a=1&b=2");
        for url in [
            "http://www.Fen.example/eels/?b=2&a=1#methods",
            "https://fen.example/eels?utm_source=x&a=1&b=2&fbclid=9#:~:text=slack",
        ] {
            assert_eq!(page_key(url), key, "{url}");
        }
    }

    #[test]
    fn routes_and_parameters_tell_pages_apart() {
        assert_ne!(page_key("https://a.example/#/one"), page_key("https://a.example/#/two"));
        assert_ne!(page_key("https://a.example/?p=1"), page_key("https://a.example/?p=2"));
        assert_eq!(page_key("chrome://settings"), None);
    }
}
