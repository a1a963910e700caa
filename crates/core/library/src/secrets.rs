//! The parts of an address that let one visitor in: passwords, signatures and session ids.

const PREFIXES: [&str; 4] = ["x-amz-", "x-goog-", "x-oss-", "aspsessionid"];

#[rustfmt::skip]
const ALWAYS: [&str; 23] = [
    "access_token", "acctoken", "__acm__", "api_key", "apikey", "auth_token", "authtoken", "awsaccesskeyid",
    "casa_token", "cfid", "cftoken", "googleaccessid", "hdnts", "id_token", "jsessionid", "key-pair-id",
    "oauth_token", "oscsid", "phpsessid", "refresh_token", "sharing_token", "__token__", "tracking_referrer",
];

/// Secrets when their value is long and random. Some sites name a document so.
#[rustfmt::skip]
const WHEN_RANDOM: [&str; 15] = [
    "accesskey", "auth", "checksum", "hmac", "jwt", "sessid", "session", "session_id", "sessionid", "sid",
    "sig", "signature", "ticket", "token", "verify",
];

/// What a signature covers, which means nothing without it.
#[rustfmt::skip]
const SIGNED: [&str; 22] = [
    "expires", "policy", "response-content-disposition", "response-content-type", "rscd", "rsct", "se", "si",
    "sip", "ske", "skoid", "sks", "skt", "sktid", "skv", "sp", "spr", "sr", "srt", "ss", "st", "sv",
];

/// Parameters that have numbers in them and say nothing of which page it is.
#[rustfmt::skip]
const INCIDENTAL: [&str; 12] = [
    "_", "exp", "expires", "fbclid", "gclid", "page", "t", "time", "timestamp", "ts", "v", "version",
];

/// The same address, safe to store, cite and share.
pub fn without_secrets(url: &str) -> String {
    let Some((scheme, rest)) = url.split_once("://") else { return url.into() };
    let (rest, fragment) = rest.split_at(rest.find('#').unwrap_or(rest.len()));
    let (place, query) = rest.split_once('?').map_or((rest, None), |(a, b)| (a, Some(b)));
    let (authority, path) = place.split_at(place.find('/').unwrap_or(place.len()));
    let host = authority.rsplit('@').next().unwrap_or(authority);
    let path = without_session(path);
    let query = query.map_or(String::new(), |query| without_secret_parameters(query, &path));
    format!("{scheme}://{host}{path}{query}{}", without_login(fragment))
}

/// Java servers put it after a semicolon, in any segment.
fn without_session(path: &str) -> String {
    path.split('/').map(without_secret_parts).collect::<Vec<_>>().join("/")
}

/// Paths, and the queries of some forums, separate parameters with semicolons.
fn without_secret_parts(text: &str) -> String {
    text.split(';').filter(|part| !is_always_secret(part)).collect::<Vec<_>>().join(";")
}

/// A fragment may be an app's route with a query of its own, or the answer to a login.
fn without_login(fragment: &str) -> String {
    match fragment.split_once('?') {
        Some((route, query)) if route.starts_with("#/") || route.starts_with("#!") => {
            format!("{route}{}", without_secret_parameters(query, route))
        }
        _ if fragment.trim_start_matches('#').split('&').any(is_always_secret) => String::new(),
        _ => fragment.into(),
    }
}

fn without_secret_parameters(query: &str, path: &str) -> String {
    let is_random_secret = |pair: &str| WHEN_RANDOM.contains(&&*name(pair)) && is_random(pair);
    let is_signature = |pair: &str| name(pair).ends_with("signature") || name(pair) == "sig";
    // A signature that covers nothing may be a shelf mark.
    let is_signed =
        query.contains('&') && query.split('&').any(|pair| is_signature(pair) && is_random(pair));
    let without_sure_secrets = |pair: &str| {
        let rest = without_secret_parts(pair);
        let is_secret = rest.is_empty() && !pair.is_empty()
            || is_signed && (is_signature(&rest) || SIGNED.contains(&&*name(&rest)));
        (!is_secret).then_some(rest)
    };
    let mut kept: Vec<_> = query.split('&').filter_map(without_sure_secrets).collect();
    // In `/download?token=…`, the token is all that says which document it is.
    let may_name_page = |pair: &str| {
        let name = name(pair);
        !is_random_secret(pair) && !INCIDENTAL.contains(&&*name) && !name.starts_with("utm_")
    };
    if kept.iter().any(|pair| may_name_page(pair) && names_a_page(pair)) || names_a_page(path) {
        kept.retain(|pair| !is_random_secret(pair));
    }
    if kept.is_empty() { String::new() } else { format!("?{}", kept.join("&")) }
}

fn is_always_secret(pair: &str) -> bool {
    let name = name(pair);
    pair.contains('=')
        && (ALWAYS.contains(&&*name) || PREFIXES.iter().any(|it| name.starts_with(it)))
}

/// It holds an id, a slug or a PDF's name. A year is no id, and `file-download` is no slug.
fn names_a_page(part: &str) -> bool {
    let last = part.trim_end_matches('/').rsplit('/').next().unwrap_or_default();
    let is_year = |number: &str| number.parse().is_ok_and(|year: u16| (1900..2100).contains(&year));
    let numbers = part.split(|c: char| !c.is_ascii_digit()).filter(|number| !is_year(number));
    numbers.map(str::len).sum::<usize>() >= 2
        || part.to_ascii_lowercase().starts_with("id=")
        || last.matches('-').count() >= 2
        || last.ends_with(".pdf")
}

fn is_random(pair: &str) -> bool {
    let value = pair.split_once('=').map_or("", |(_, value)| value);
    // In `2023-2024-regular`, letters and digits keep to their own words.
    let is_mixed =
        |word: &str| word.contains(char::is_numeric) && word.contains(char::is_alphabetic);
    let mut words = value.split(['-', '_', '.', '+']);
    value.len() >= 12 && is_mixed(value) && words.any(|word| is_mixed(word) || word.len() >= 16)
}

fn name(pair: &str) -> String {
    pair.split('=').next().unwrap_or_default().to_ascii_lowercase()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[track_caller]
    fn check(url: &str, expected: &str) {
        assert_eq!(without_secrets(&format!("https://{url}")), format!("https://{expected}"));
    }

    #[test]
    fn signatures_go_with_what_they_cover() {
        check(
            "a.example/f?X-Amz-Date=1&X-Amz-Signature=ab12cd34ef56ab&pii=S1",
            "a.example/f?pii=S1",
        );
        check("a.example/f?Expires=1&Signature=ab12cd34ef56ab&Key-Pair-Id=K#p2", "a.example/f#p2");
        check("a.example/f?sv=2022&se=2027&sr=b&sig=ab12cd34ef56ab", "a.example/f");
    }

    #[test]
    fn sessions_and_logins_go() {
        check("jo:secret@a.example/é;jsessionid=A1?id=7&PHPSESSID=x", "a.example/é?id=7");
        check("a.example/eels.pdf?token=ab12cd34ef56ab", "a.example/eels.pdf");
        check("a.example/view?id=7&sid=ab12cd34ef56ab", "a.example/view?id=7");
        check("a.example/article/4711/pdf?token=ab12cd34ef56ab", "a.example/article/4711/pdf");
        check("a.example/4711?ticket=ST-12-qWzRtYuPaSdFgHjKlZxC-cas", "a.example/4711");
        check("a.example/eels-at-gates?sid=ab12cd34ef56ab", "a.example/eels-at-gates");
        check("a.example/#access_token=x&type=bearer", "a.example/");
    }

    #[test]
    fn what_stands_beside_a_secret_stays() {
        check("a.example/get;jsessionid=A1/7/eels.pdf", "a.example/get/7/eels.pdf");
        check("a.example/get;jsessionid=A1;v=2", "a.example/get;v=2");
        check("a.example/?PHPSESSID=x;topic=12.0", "a.example/?topic=12.0");
        check("a.example/?topic=12.0;PHPSESSID=x&a=b;c", "a.example/?topic=12.0&a=b;c");
        check("a.example/#/doc/12?tab=2&access_token=x", "a.example/#/doc/12?tab=2");
        check("a.example/#!/doc/12?access_token=x", "a.example/#!/doc/12");
    }

    #[test]
    fn what_names_the_page_stays() {
        for url in [
            "a.example/download?token=ab12cd34ef56ab",
            "a.example/story?sid=4711&session=116&st=ny&expires=never",
            "a.example/@jo?#top",
            "a.example/file-download?token=ab12cd34ef56ab",
            "a.example/v2/conf2024/agenda?session=ab12cd34ef56ab",
            "a.example/download?token=ab12cd34ef56ab&lang=en-US&utm_campaign=may-2024",
            "a.example/bills/1234?session=2023-2024-regular",
            "a.example/archive?signature=ab12cd34ef56ab",
        ] {
            check(url, url);
        }
    }
}
