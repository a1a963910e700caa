//! TeX to Unicode, with CSL-JSON's tags for italics and the like.

use sidenote_model::markup::collapse;
use unicode_normalization::UnicodeNormalization;

use super::symbols::{ACCENTS, MATH, TEXT};

pub fn text(tex: &str) -> String {
    let bytes = tex.as_bytes();
    let is_markup = |(at, byte): (usize, &u8)| match byte {
        b'-' | b'\'' => bytes.get(at + 1) == Some(byte),
        _ => matches!(byte, b'\\' | b'{' | b'$' | b'~' | b'`'),
    };
    if !bytes.iter().enumerate().any(is_markup) {
        return collapse(tex);
    }
    // A lone dollar is a price.
    let has_maths = (tex.matches('$').count() - tex.matches("\\$").count()).is_multiple_of(2);
    let mut reader = Reader { rest: tex, ..Reader::default() };
    while let Some(c) = reader.next() {
        match c {
            '\\' => reader.command(),
            '{' => reader.groups.push(reader.waiting.take().into_iter().collect()),
            '}' => reader.close(),
            '$' if has_maths => reader.in_maths = !reader.in_maths,
            '_' | '^' if reader.in_maths => reader.open(if c == '_' { "sub" } else { "sup" }),
            '~' => reader.push(' '),
            '-' if reader.skip("--") => reader.push('—'),
            '-' if reader.skip("-") => reader.push('–'),
            '`' if reader.skip("`") => reader.push('“'),
            '\'' if reader.skip("'") => reader.push('”'),
            _ => reader.push(c),
        }
    }
    while !reader.groups.is_empty() {
        reader.close();
    }
    collapse(&reader.out.nfc().collect::<String>()).replace("<sup>∘</sup>", "°")
}

#[derive(Default)]
struct Reader<'a> {
    rest: &'a str,
    out: String,
    /// The tags that each open brace must close.
    groups: Vec<Vec<&'static str>>,
    /// A tag that the next group or character goes inside.
    waiting: Option<&'static str>,
    accent: Option<char>,
    in_maths: bool,
}

impl Reader<'_> {
    fn next(&mut self) -> Option<char> {
        let c = self.rest.chars().next()?;
        self.rest = &self.rest[c.len_utf8()..];
        Some(c)
    }

    fn skip(&mut self, text: &str) -> bool {
        self.rest.strip_prefix(text).map(|rest| self.rest = rest).is_some()
    }

    fn push(&mut self, c: char) {
        self.out.push(if c == 'ı' && self.accent.is_some() { 'i' } else { c });
        self.out.extend(self.accent.take());
        self.out.extend(self.waiting.take().map(|tag| format!("</{tag}>")));
    }

    fn open(&mut self, tag: &'static str) {
        if self.waiting.is_none() && !self.rest.is_empty() {
            self.out.extend(["<", tag, ">"]);
            self.waiting = Some(tag);
        }
    }

    fn close(&mut self) {
        self.accent = None;
        let tags = self.groups.pop().unwrap_or_default();
        self.out.extend(tags.iter().rev().map(|tag| format!("</{tag}>")));
    }

    fn command(&mut self) {
        let letters = self.rest.bytes().take_while(u8::is_ascii_alphabetic).count();
        let name;
        (name, self.rest) = self.rest.split_at(if letters > 0 {
            letters
        } else {
            self.rest.chars().next().map_or(0, char::len_utf8)
        });
        let before_spaces = self.rest;
        let accent = ACCENTS.iter().find(|(known, _)| *known == name);
        if letters > 0 || accent.is_some() {
            self.rest = self.rest.trim_start();
        }
        if let Some((_, mark)) = accent {
            return if letters == 0 && self.skip("{}") {
                name.chars().for_each(|c| self.push(c))
            } else {
                self.accent = Some(*mark)
            };
        }
        if let Some((_, symbol)) = TEXT
            .iter()
            .chain(MATH)
            .find(|(known, _)| *known == name || name.strip_prefix("text") == Some(known))
        {
            return self.push(*symbol);
        }
        match name {
            "emph" | "textit" | "textsl" | "mkbibemph" | "mathit" => self.open("i"),
            "textbf" | "mkbibbold" => self.open("b"),
            "textsc" => self.open("sc"),
            "textsubscript" => self.open("sub"),
            "textsuperscript" => self.open("sup"),
            "em" | "it" | "itshape" | "bf" | "bfseries" => {
                let tag = if name.starts_with('b') { "b" } else { "i" };
                if let Some(group) = self.groups.last_mut() {
                    group.push(tag);
                    self.out.extend(["<", tag, ">"]);
                }
            }
            "url" | "noopsort" if self.skip("{") => {
                let (inside, after) = self.rest.split_once('}').unwrap_or((self.rest, ""));
                self.out.push_str(if name == "url" { inside } else { "" });
                self.rest = after;
            }
            "\\" | "," | ";" | ":" | "par" | "quad" => self.push(' '),
            "(" | ")" => self.in_maths = name == "(",
            "-" | "/" | "!" | "@" | "relax" | "protect" | "rm" | "sc" | "tt" | "sf" | "sl" => {}
            // An unknown command with an argument is formatting. Without one, as `\LaTeX`, it is a word.
            _ if letters > 0 && self.rest.starts_with('{') && !self.rest.starts_with("{}") => {}
            _ => {
                name.chars().for_each(|c| self.push(c));
                self.rest = before_spaces;
            }
        }
    }
}
