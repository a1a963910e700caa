//! Resolving links, and seeing through library proxies.

/// `link` as a whole web address. `None` for `javascript:` and every other scheme.
pub fn resolve(base: &str, link: &str) -> Option<String> {
    let link = link.trim().replace(char::is_control, "");
    let scheme_end = link.find([':', '/', '?', '#']).filter(|at| link[*at..].starts_with(':'));
    if scheme_end.is_some() {
        return sidenote_library::address::is_web(&link).then_some(link);
    }
    let (scheme, rest) =
        base.split_once("://").filter(|_| sidenote_library::address::is_web(base))?;
    let origin = format!("{scheme}://{}", rest.split(['/', '?', '#']).next()?);
    let folder = path(base).rsplit_once('/').map_or("", |(folder, _)| folder);
    let whole = match link.chars().next() {
        Some('/') if link.starts_with("//") => return Some(format!("{scheme}:{link}")),
        Some('#') | None => return Some(format!("{}{link}", base.split('#').next()?)),
        Some('?') => return Some(format!("{origin}{}{link}", path(base))),
        Some('/') => link,
        Some(_) => format!("{folder}/{link}"),
    };
    let (whole_path, query) = whole.split_at(whole.find(['?', '#']).unwrap_or(whole.len()));
    let mut segments = Vec::new();
    for segment in whole_path.split('/').skip(1) {
        match segment {
            "." => {}
            ".." => drop(segments.pop()),
            _ => segments.push(segment),
        }
    }
    Some(format!("{origin}/{}{query}", segments.join("/")))
}

pub fn path(url: &str) -> &str {
    let rest = url.split_once("://").map_or(url, |(_, rest)| rest);
    let rest = rest.split(['?', '#']).next().unwrap_or_default();
    rest.find('/').map_or("", |start| &rest[start..])
}

pub fn parameter<'a>(url: &'a str, name: &str) -> Option<&'a str> {
    let query = url.split('#').next()?.split_once('?')?.1;
    let mut pairs = query.split('&').filter_map(|pair| pair.split_once('='));
    pairs
        .find(|(key, value)| key.eq_ignore_ascii_case(name) && !value.is_empty())
        .map(|(_, value)| value)
}

/// `www-nature-com.ezproxy.uni.example` is `www.nature.com`.
pub fn without_proxy(url: &str) -> String {
    let unproxied = || {
        let (scheme, rest) = url.split_once("://")?;
        let (host, tail) = rest.split_at(rest.find(['/', '?', '#']).unwrap_or(rest.len()));
        let labels: Vec<&str> = host.split('.').collect();
        let is_proxy =
            |label: &&str| label.contains("proxy") || ["idm", "ezp", "remotexs"].contains(label);
        let proxy = labels.iter().position(is_proxy).filter(|at| *at > 0)?;
        let dotted = labels[..proxy].join(".");
        let target = if labels[0].contains('-') && !labels[1..proxy].contains(&"com") {
            labels[0].replace('-', ".")
        } else {
            dotted
        };
        let ending = target.rsplit_once('.')?.1;
        let is_host = ending.len() == 2 || ["com", "org", "net", "gov", "edu"].contains(&ending);
        is_host.then(|| format!("{scheme}://{target}{tail}"))
    };
    unproxied().unwrap_or_else(|| url.to_owned())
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
