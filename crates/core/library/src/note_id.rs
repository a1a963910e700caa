//! The id of a note that is imported without one.

use std::hash::Hasher;

use sidenote_model::{Id, Note};
use siphasher::sip::SipHasher13;

/// A version 8 UUID that is the same whenever, and wherever, the same text is imported.
/// Stored notes have these ids, so neither the hash nor the bytes that it is fed may change.
pub fn from_text(note: &Note) -> Id {
    let text = |text: &str| [text.as_bytes(), &[0xff]].concat();
    let sheet = match &note.cornell {
        Some(sheet) => {
            [vec![1, 0, 0, 0, 2, 0, 0, 0], text(&sheet.cues), text(&sheet.summary)].concat()
        }
        None => vec![0; 4],
    };
    from_bytes(&[text(&note.title), text(&note.body), sheet].concat())
}

/// For a note made of a PDF's own annotation, which is thus adopted only once, on any device.
pub fn of_annotation(file: &str, annotation: &str) -> Id {
    from_bytes(format!("{file}/{annotation}").as_bytes())
}

fn from_bytes(bytes: &[u8]) -> Id {
    let hash = |half: u8| {
        let mut hasher = SipHasher13::new();
        hasher.write(&[half]);
        hasher.write(bytes);
        hasher.finish()
    };
    let digits = format!("{:016x}{:016x}", hash(0), hash(1));
    let parts = [0..8, 8..12, 13..16, 17..20, 20..32].map(|range| &digits[range]);
    format!("{}-{}-8{}-8{}-{}", parts[0], parts[1], parts[2], parts[3], parts[4])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ids_are_those_of_the_first_release() {
        let id = |body: &str| {
            from_text(&Note { title: "Tides".into(), body: body.into(), ..Note::default() })
        };
        assert_eq!(id("Glass eels 東京"), "29906d16-5e4f-8a23-85bb-307de47fff17");
        assert_eq!(
            id("```yaml\nlayout: cornell\n```\n\nx"),
            "bf2b8a99-af4c-8eca-8d7b-307f7c20d5bf"
        );
    }
}
