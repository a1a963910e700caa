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

/// The same address, safe to store, cite and share.
pub fn without_secrets(url: &str) -> String {
    let Some((scheme, rest)) = url.split_once("://") else { return url.into() };
    let (rest, fragment) = rest.split_at(rest.find('#').unwrap_or(rest.len()));
    let (place, query) = rest.split_once('?').map_or((rest, None), |(a, b)| (a, Some(b)));
    let (authority, path) = place.split_at(place.find('/').unwrap_or(place.len()));
    let host = authority.rsplit('@').next().unwrap_or(authority);
    let path = without_session(path);
    let query = query.map_or(String::new(), |query| without_secret_parameters(query, path));
    let is_login = fragment.trim_start_matches('#').split('&').any(is_always_secret);
    format!("{scheme}://{host}{path}{query}{}", if is_login { "" } else { fragment })
}

/// Java servers put it after a semicolon.
fn without_session(path: &str) -> &str {
    path.rsplit_once(';').filter(|(_, last)| is_always_secret(last)).map_or(path, |(path, _)| path)
}

fn without_secret_parameters(query: &str, path: &str) -> String {
    let is_random_secret = |pair: &str| WHEN_RANDOM.contains(&&*name(pair)) && is_random(pair);
    let is_signature = |pair: &str| name(pair).ends_with("signature") || name(pair) == "sig";
    let is_signed = query.split('&').any(|pair| is_signature(pair) && is_random(pair));
    let is_surely_secret = |pair: &str| {
        is_always_secret(pair)
            || is_signed && (is_signature(pair) || SIGNED.contains(&&*name(pair)))
    };
    let mut kept: Vec<_> = query.split('&').filter(|pair| !is_surely_secret(pair)).collect();
    // In `/download?token=…`, the token is all that says which document it is.
    let has_other_parameter = kept.iter().any(|pair| !is_random_secret(pair) && names_a_page(pair));
    if has_other_parameter || names_a_page(path) {
        kept.retain(|pair| !is_random_secret(pair));
    }
    if kept.is_empty() { String::new() } else { format!("?{}", kept.join("&")) }
}

fn is_always_secret(pair: &str) -> bool {
    let name = name(pair);
    pair.contains('=')
        && (ALWAYS.contains(&&*name) || PREFIXES.iter().any(|it| name.starts_with(it)))
}

/// It holds an id, a slug or a PDF's name.
fn names_a_page(part: &str) -> bool {
    let last = part.trim_end_matches('/').rsplit('/').next().unwrap_or_default();
    part.matches(char::is_numeric).count() >= 2
        || part.to_ascii_lowercase().starts_with("id=")
        || last.contains('-')
        || last.ends_with(".pdf")
}

fn is_random(pair: &str) -> bool {
    let value = pair.split_once('=').map_or("", |(_, value)| value);
    value.len() >= 12 && value.contains(char::is_numeric) && value.contains(char::is_alphabetic)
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
        check("a.example/#access_token=x&type=bearer", "a.example/");
    }

    #[test]
    fn what_names_the_page_stays() {
        for url in [
            "a.example/download?token=ab12cd34ef56ab",
            "a.example/story?sid=4711&session=116&st=ny&expires=never",
            "a.example/@jo?#top",
        ] {
            check(url, url);
        }
    }
}
