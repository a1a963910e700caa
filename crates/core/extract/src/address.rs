//! Resolving links, and seeing through library proxies.

use sidenote_model::address::{is_web, parse};

/// `link` as a whole web address. `None` for `javascript:` and every other scheme.
pub fn resolve(base: &str, link: &str) -> Option<String> {
    let link = link.trim().replace(char::is_control, "");
    // A whole address stays as the page wrote it, since it may be cited.
    if is_web(&link) {
        return Some(link);
    }
    let base = parse(base).filter(|base| is_web(base.as_str()))?;
    if link.starts_with("//") {
        return Some(format!("{}:{link}", base.scheme()));
    }
    base.join(&link).ok().map(String::from).filter(|whole| is_web(whole))
}

pub fn path(url: &str) -> String {
    parse(url).map(|url| url.path().into()).unwrap_or_default()
}

/// The value is not decoded, since a `+` in a DOI is not a space.
pub fn parameter(url: &str, name: &str) -> Option<String> {
    let url = parse(url)?;
    let mut pairs = url.query()?.split('&').filter_map(|pair| pair.split_once('='));
    pairs
        .find(|(key, value)| key.eq_ignore_ascii_case(name) && !value.is_empty())
        .map(|(_, value)| value.into())
}

/// `www-nature-com.ezproxy.uni.example` is `www.nature.com`.
pub fn without_proxy(url: &str) -> String {
    let unproxied = parse(url).and_then(|mut url| {
        let host = host_behind_proxy(url.host_str()?)?;
        url.set_host(Some(&host)).ok()?;
        url.set_port(None).ok()?;
        Some(url.into())
    });
    unproxied.unwrap_or_else(|| url.to_owned())
}

fn host_behind_proxy(host: &str) -> Option<String> {
    let labels: Vec<&str> = host.split('.').collect();
    let is_proxy =
        |label: &&str| label.contains("proxy") || ["idm", "ezp", "remotexs"].contains(label);
    let proxy = labels.iter().position(is_proxy).filter(|at| *at > 0)?;
    let has_hyphens_for_dots = labels[0].contains('-') && !labels[1..proxy].contains(&"com");
    let target =
        if has_hyphens_for_dots { labels[0].replace('-', ".") } else { labels[..proxy].join(".") };
    let ending = target.rsplit_once('.')?.1;
    let is_host = ending.len() == 2 || ["com", "org", "net", "gov", "edu"].contains(&ending);
    is_host.then_some(target)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn links_resolve_and_scripts_do_not() {
        let resolved = |link| resolve("https://a.example/x/y/z?q=1", link);
        assert_eq!(resolved("../p.pdf?a=/b").unwrap(), "https://a.example/x/p.pdf?a=/b");
        assert_eq!(resolved("//b.example/").unwrap(), "https://b.example/");
        assert_eq!(resolved("java\nscript:alert(1)"), None);
    }

    #[test]
    fn a_proxy_is_seen_through() {
        for host in ["www-jstor-org.uni.idm.oclc.org", "www.jstor.org.ezproxy.uni.example"] {
            assert_eq!(
                without_proxy(&format!("https://{host}/stable/1")),
                "https://www.jstor.org/stable/1"
            );
        }
        assert_eq!(without_proxy("https://docs.haproxy.org/a"), "https://docs.haproxy.org/a");
    }
}
