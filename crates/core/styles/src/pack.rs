//! A shard is a run of members: a name, a zero byte, a little-endian `u32` length, and deflated
//! text. The text is XML, or a link to another member: `name TAB locale TAB title`.

use std::pin::pin;
use std::task::{Context, Poll, Waker};

const SHARDS: u32 = 256;
/// A renamed style may lead to a dependent one, which leads to its parent.
const MOST_LINKS: usize = 4;

/// Whoever has the pack's files.
pub trait Files {
    fn read(&self, name: &str) -> impl Future<Output = Result<Vec<u8>, String>>;
}

#[derive(Debug, PartialEq, thiserror::Error)]
pub enum Error {
    #[error("There is no citation style \"{0}\".")]
    NoStyle(String),
    #[error("There are no citation terms for the language \"{0}\".")]
    NoLocale(String),
    #[error("The bundled styles are damaged at \"{0}\". Install Sidenote again.")]
    Damaged(String),
    #[error("{0}")]
    Unreadable(String),
}

/// A journal's style is often another style under its own title and language.
#[derive(Debug, Default, PartialEq)]
pub struct StyleFile {
    pub xml: String,
    pub locale: Option<String>,
    pub title: Option<String>,
}

pub async fn style(files: &impl Files, id: &str) -> Result<StyleFile, Error> {
    let found = if id.contains('/') { None } else { follow(files, id).await? };
    found.ok_or_else(|| Error::NoStyle(id.into()))
}

/// The XML for a language tag. An unknown dialect falls back to the language's primary one.
pub async fn locale(files: &impl Files, tag: &str) -> Result<String, Error> {
    let dialect = tag.splitn(3, '-').take(2).collect::<Vec<_>>().join("-");
    for name in [tag, &dialect, tag.split('-').next().unwrap_or(tag)] {
        if let Some(found) = follow(files, &format!("locale/{name}")).await? {
            return Ok(found.xml);
        }
    }
    Err(Error::NoLocale(tag.into()))
}

/// Finishes a load whose [`Files`] never wait, as when they are read from disk.
pub fn block_on<T>(load: impl Future<Output = T>) -> T {
    let mut load = pin!(load);
    loop {
        if let Poll::Ready(value) = load.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            return value;
        }
    }
}

async fn follow(files: &impl Files, name: &str) -> Result<Option<StyleFile>, Error> {
    let mut found = StyleFile::default();
    let mut name = name.to_owned();
    for _ in 0..MOST_LINKS {
        let shard = files.read(&shard_name(&name)).await.map_err(Error::Unreadable)?;
        let Some(text) = member(&shard, &name)? else { return Ok(None) };
        if text.trim_start_matches('\u{feff}').starts_with('<') {
            return Ok(Some(StyleFile { xml: text, ..found }));
        }
        let mut fields = text.split('\t').map(|field| (!field.is_empty()).then(|| field.into()));
        name = fields.next().flatten().unwrap_or_default();
        found.locale = found.locale.or(fields.next().flatten());
        found.title = found.title.or(fields.next().flatten());
    }
    Err(Error::Damaged(name))
}

fn shard_name(member: &str) -> String {
    let step = |hash: u32, byte: u8| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193);
    format!("{:02x}.pack", member.bytes().fold(0x811c_9dc5, step) % SHARDS)
}

fn member(mut shard: &[u8], name: &str) -> Result<Option<String>, Error> {
    let damaged = || Error::Damaged(name.into());
    while !shard.is_empty() {
        let end = shard.iter().position(|byte| *byte == 0).ok_or_else(damaged)?;
        let (length, rest) = shard[end + 1..].split_first_chunk().ok_or_else(damaged)?;
        let length = u32::from_le_bytes(*length) as usize;
        let (data, rest) = rest.split_at_checked(length).ok_or_else(damaged)?;
        if &shard[..end] == name.as_bytes() {
            let bytes = miniz_oxide::inflate::decompress_to_vec(data).map_err(|_| damaged())?;
            return String::from_utf8(bytes).map(Some).map_err(|_| damaged());
        }
        shard = rest;
    }
    Ok(None)
}

#[cfg(test)]
mod tests {
    use super::*;

    struct Members(&'static [(&'static str, &'static str)]);

    impl Files for Members {
        async fn read(&self, shard: &str) -> Result<Vec<u8>, String> {
            let mut bytes = Vec::new();
            for (name, text) in self.0.iter().filter(|(name, _)| shard_name(name) == shard) {
                let data = miniz_oxide::deflate::compress_to_vec(text.as_bytes(), 1);
                let length = (data.len() as u32).to_le_bytes();
                bytes.extend([name.as_bytes(), &[0], &length, &data].concat());
            }
            Ok(bytes)
        }
    }

    const PACK: Members = Members(&[
        ("parent", "<style/>"),
        ("journal", "parent\tde-AT\tFen Letters"),
        ("circle", "circle\t\t"),
        ("locale/de-DE", "<locale/>"),
        ("locale/de", "locale/de-DE\t\t"),
    ]);

    #[test]
    fn a_dependent_style_keeps_its_title_and_language() {
        let found = block_on(style(&PACK, "journal")).unwrap();
        assert_eq!(found.xml, "<style/>");
        assert_eq!(
            (found.locale.unwrap(), found.title.unwrap()),
            ("de-AT".into(), "Fen Letters".into())
        );
    }

    #[test]
    fn an_unknown_dialect_uses_the_primary_one() {
        assert_eq!(block_on(locale(&PACK, "de-LU")).unwrap(), "<locale/>");
        assert_eq!(block_on(locale(&PACK, "xx")), Err(Error::NoLocale("xx".into())));
    }

    #[test]
    fn missing_and_damaged_styles_are_errors() {
        assert_eq!(block_on(style(&PACK, "none")), Err(Error::NoStyle("none".into())));
        assert_eq!(block_on(style(&PACK, "circle")), Err(Error::Damaged("circle".into())));
        assert_eq!(member(b"apa\0\xff\0\0\0x", "apa"), Err(Error::Damaged("apa".into())));
    }
}
