//! Comparing text without regard to case or accents. A table, as Unicode's would double the worker.

/// Lower case, with Latin letters stripped of their accents.
pub fn fold(text: &str) -> String {
    let mut folded = String::with_capacity(text.len());
    text.chars().for_each(|c| push_folded(&mut folded, c));
    folded
}

pub fn push_folded(folded: &mut String, c: char) {
    if c.is_ascii() {
        return folded.push(c.to_ascii_lowercase());
    }
    for lower in c.to_lowercase().filter(|c| !is_combining_accent(*c)) {
        let has_base = matches!(lower, '\u{df}'..='\u{45f}' | '\u{1e00}'..='\u{1eff}' | 'ﬀ'..='ﬄ');
        match BASES.iter().take_while(|_| has_base).find(|(_, forms)| forms.contains(lower)) {
            Some((base, _)) => folded.push_str(base),
            None => folded.push(narrow(lower)),
        }
    }
}

pub fn is_combining_accent(c: char) -> bool {
    ('\u{300}'..='\u{36f}').contains(&c)
}

/// Full-width Latin letters and digits, as East Asian text has them.
fn narrow(c: char) -> char {
    match c {
        '！'..='～' => char::from((c as u32 - 0xfee0) as u8),
        _ => c,
    }
}

#[rustfmt::skip]
const BASES: [(&str, &str); 40] = [
    ("a", "àáâãäåāăąǎǻȁȃạảấầẩẫậắằẳẵặ"), ("e", "èéêëēĕėęěȅȇẹẻẽếềểễệə"), ("i", "ìíîïĩīĭįıǐȉȋỉị"),
    ("o", "òóôõöøōŏőơǒǫǿȍȏọỏốồổỗộớờởỡợ"), ("u", "ùúûüũūŭůűųưǔǖǘǚǜȕȗụủứừửữự"),
    ("c", "çćĉċč"), ("d", "ðďđḍḏ"), ("g", "ĝğġģǧ"), ("h", "ĥħḥḫ"), ("j", "ĵ"), ("k", "ķǩḳ"),
    ("l", "ĺļľŀłḷ"), ("m", "ṁṃ"), ("n", "ñńņňǹṅṇ"), ("r", "ŕŗřṛ"), ("s", "śŝşšșṣſ"), ("t", "ţťŧțṭṯ"),
    ("w", "ŵẁẃẅ"), ("y", "ýÿŷȳỳỵỷỹ"), ("z", "źżžẓ"), ("ss", "ß"), ("ae", "æǽ"), ("oe", "œ"),
    ("th", "þ"), ("ij", "ĳ"), ("ff", "ﬀ"), ("fi", "ﬁ"), ("fl", "ﬂ"), ("ffi", "ﬃ"), ("ffl", "ﬄ"),
    ("α", "ά"), ("ε", "έ"), ("η", "ή"), ("ι", "ίϊΐ"), ("ο", "ό"), ("υ", "ύϋΰ"), ("ω", "ώ"), ("σ", "ς"),
    ("е", "ёѐ"), ("и", "ѝ"),
];

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn accents_and_case_fold_away() {
        assert_eq!(
            fold("Möller Mo\u{308}ller Łódź Straße İzmir Nguyễn ＡＩ 鰻"),
            "moller moller lodz strasse izmir nguyen ai 鰻"
        );
    }
}
