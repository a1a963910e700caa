//! Colouring code by what most languages share: comments, strings, numbers and keywords.

use sidenote_model::escape::push_html;

const KEYWORDS: &str = "and as async await begin break case catch class const continue def default defer delete do done elif else \
    end enum except export extends false False fi final finally fn for from func function if impl import in insert interface \
    is join lambda let library loop match mod mut new nil None not null NULL or order package pass private pub public raise \
    return select self static struct switch then this throw trait true True TRUE FALSE try type update use var void where while with yield";

/// Each quotation mark that never closes costs a search of this many bytes.
const LONGEST_STRING: usize = 500;

pub fn highlight(html: &mut String, language: &str, code: &str) {
    let line_comment = match language {
        "" | "text" | "txt" | "plain" | "md" | "markdown" => return push_html(html, code),
        "py" | "python" | "r" | "sh" | "bash" | "shell" | "zsh" | "rb" | "ruby" | "yaml"
        | "yml" | "toml" | "julia" | "perl" => "#",
        "sql" | "lua" | "haskell" | "hs" => "--",
        "tex" | "latex" | "matlab" | "bibtex" => "%",
        _ => "//",
    };
    let mut rest = code;
    while let Some(first) = rest.chars().next() {
        let (class, length) = if rest.starts_with(line_comment) {
            ("comment", rest.find('\n').unwrap_or(rest.len()))
        } else if line_comment == "//" && rest.starts_with("/*") {
            ("comment", rest.find("*/").map_or(rest.len(), |end| end + 2))
        } else if let Some(length) = string_length(rest)
            .filter(|length| first != '\'' || !["rs", "rust"].contains(&language) || *length < 5)
        {
            ("string", length)
        } else if first.is_alphanumeric() || first == '_' {
            let word =
                rest.split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap_or_default();
            let is_keyword = || {
                KEYWORDS.split(' ').any(|keyword| {
                    keyword == word || language == "sql" && keyword.eq_ignore_ascii_case(word)
                })
            };
            (
                if first.is_ascii_digit() {
                    "number"
                } else if is_keyword() {
                    "keyword"
                } else {
                    ""
                },
                word.len(),
            )
        } else {
            ("", first.len_utf8())
        };
        let (open, close) = if class.is_empty() {
            (String::new(), "")
        } else {
            (format!("<span class=\"{class}\">"), "</span>")
        };
        html.push_str(&open);
        push_html(html, &rest[..length]);
        html.push_str(close);
        rest = &rest[length..];
    }
}

/// Of the string that `code` starts with, if that closes on the same line.
fn string_length(code: &str) -> Option<usize> {
    let quote = code.bytes().next().filter(|byte| b"\"'`".contains(byte))?;
    let mut is_escaped = true;
    let closes = |byte: u8| {
        let closes = !is_escaped && byte == quote;
        is_escaped = !is_escaped && byte == b'\\';
        closes
    };
    let line = code.bytes().take_while(|byte| *byte != b'\n');
    line.take(LONGEST_STRING).position(closes).map(|end| end + 1)
}
