//! Look-up keys are stored, so their text must not change without a migration.

use sidenote_library::address::{page_key, site};
use sidenote_library::fold::fold;

/// Database version 1 stored these same keys.
#[test]
fn an_address_from_the_browser_keeps_its_key() {
    for (url, key) in [
        ("https://fen.example", "fen.example"),
        ("HTTP://WWW.Fen.example/Eels/?b=2&a=1#methods", "fen.example/Eels?a=1&b=2"),
        ("https://jo:pw@fen.example:8443/a//b/", "fen.example:8443/a//b"),
        (
            "https://fen.example/%C3%85l%c3%a9?q=a+b%20c&utm_id=1",
            "fen.example/%C3%85l%c3%a9?q=a+b%20c",
        ),
        ("https://fen.example/a_(b),c;d=[1]?x[]=1&flag&=", "fen.example/a_(b),c;d=[1]?flag&x[]=1"),
        ("https://fen.example/pii/S1?via%3Dihub", "fen.example/pii/S1"),
        ("https://fen.example/a;jsessionid=A1?id=7&PHPSESSID=x", "fen.example/a?id=7"),
        ("https://fen.example/#/eels?a=1:~:text=slack", "fen.example#/eels?a=1"),
        ("https://fen.example/#!", "fen.example"),
        ("https://xn--mnchen-3ya.example/a", "xn--mnchen-3ya.example/a"),
        ("https://xn--ls8h.example./a", "xn--ls8h.example./a"),
        ("https://my_host.fen.example/", "my_host.fen.example"),
        ("http://[::1]:8080/a", "[::1]:8080/a"),
        (" http://127.0.0.1/a ", "127.0.0.1/a"),
        ("file:///home/jo/My%20eels.pdf#page=2", "/home/jo/My%20eels.pdf"),
        ("file:///C:/Eels/a.pdf", "/C:/Eels/a.pdf"),
        ("file://server/share/a.pdf", "server/share/a.pdf"),
    ] {
        assert_eq!(page_key(url).as_deref(), Some(key), "{url}");
    }
    for url in ["chrome://settings", "ftp://fen.example/a", "fen.example/a", "about:blank", ""] {
        assert_eq!(page_key(url), None, "{url}");
    }
    assert_eq!(site("chrome://Settings/fonts").as_deref(), Some("settings"));
}

/// Database version 1 stored these as they were typed, so they missed the page in a tab.
#[test]
fn a_typed_address_has_the_key_of_the_page_it_opens() {
    for (typed, in_tab) in [
        ("https://fen.example/Ål a?q=é", "https://fen.example/%C3%85l%20a?q=%C3%A9"),
        ("https://fen.example:443/a/../b", "https://fen.example/b"),
        ("https://München.example/", "https://xn--mnchen-3ya.example/"),
    ] {
        assert_eq!(page_key(typed).unwrap(), page_key(in_tab).unwrap(), "{typed}");
    }
}

/// Every letter that database version 1 folded, under what it became.
#[rustfmt::skip]
const FOLDED_LETTERS: [(&str, &str); 40] = [
    ("a", "àáâãäåāăąǎǻȁȃạảấầẩẫậắằẳẵặ"), ("e", "èéêëēĕėęěȅȇẹẻẽếềểễệə"), ("i", "ìíîïĩīĭįıǐȉȋỉị"),
    ("o", "òóôõöøōŏőơǒǫǿȍȏọỏốồổỗộớờởỡợ"), ("u", "ùúûüũūŭůűųưǔǖǘǚǜȕȗụủứừửữự"),
    ("c", "çćĉċč"), ("d", "ðďđḍḏ"), ("g", "ĝğġģǧ"), ("h", "ĥħḥḫ"), ("j", "ĵ"), ("k", "ķǩḳ"),
    ("l", "ĺļľŀłḷ"), ("m", "ṁṃ"), ("n", "ñńņňǹṅṇ"), ("r", "ŕŗřṛ"), ("s", "śŝşšșṣſ"), ("t", "ţťŧțṭṯ"),
    ("w", "ŵẁẃẅ"), ("y", "ýÿŷȳỳỵỷỹ"), ("z", "źżžẓ"), ("ss", "ß"), ("ae", "æǽ"), ("oe", "œ"),
    ("th", "þ"), ("ij", "ĳ"), ("ff", "ﬀ"), ("fi", "ﬁ"), ("fl", "ﬂ"), ("ffi", "ﬃ"), ("ffl", "ﬄ"),
    ("α", "ά"), ("ε", "έ"), ("η", "ή"), ("ι", "ίϊΐ"), ("ο", "ό"), ("υ", "ύϋΰ"), ("ω", "ώ"), ("σ", "ς"),
    ("е", "ёѐ"), ("и", "ѝ"),
];

#[test]
fn a_folded_letter_keeps_its_key() {
    for (base, letters) in FOLDED_LETTERS {
        for letter in letters.chars() {
            assert_eq!(fold(&letter.to_string()), base, "{letter}");
        }
    }
    for (wide, ascii) in ('！'..='～').zip('!'..='~') {
        assert_eq!(fold(&wide.to_string()), ascii.to_ascii_lowercase().to_string());
    }
}
