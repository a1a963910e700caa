//! Splitting a name as people write it into its parts.

use super::{Name, is_organisation};

impl Name {
    /// Reads a person in either order, or an organisation. `None` when there are no letters.
    pub fn parse(text: &str) -> Option<Self> {
        let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
        let text = text.trim_matches([',', ';', ' ']);
        if !text.chars().any(char::is_alphanumeric) {
            return None;
        }
        Some(if is_organisation(text) {
            Self::organisation(text)
        } else {
            Self::parse_person(text)
        })
    }

    /// Reads `Given von Family Jr.`, `von Family, Given, Jr.` or `von Family, Jr., Given`.
    pub fn parse_person(text: &str) -> Self {
        let parts = text.split([',', '，']).map(str::trim).filter(|part| !part.is_empty());
        let mut parts: Vec<&str> = parts.collect();
        let suffix = parts.iter().skip(1).position(|part| is_suffix(part));
        let suffix = suffix.map(|index| parts.remove(index + 1));
        let name = match parts.as_slice() {
            [] => Self::default(),
            [whole] => in_reading_order(whole),
            [family, given @ ..] => Self::from_parts(family, &given.join(" ")),
        };
        name.with_suffix(suffix)
    }

    /// Separates the particles and the suffix of a name that is split in two already.
    pub fn from_parts(family: &str, given: &str) -> Self {
        let mut family: Vec<&str> = family.split_whitespace().collect();
        let mut given: Vec<&str> = given.split_whitespace().collect();
        let suffix = take_suffix(&mut family).or_else(|| take_suffix(&mut given));
        let is_lower_particle =
            |word: &&&str| is_particle(word) && word.starts_with(char::is_lowercase);
        let leading = family.iter().take_while(is_lower_particle).count();
        let leading = leading.min(family.len().saturating_sub(1));
        let trailing = given.iter().skip(1).rev().take_while(is_lower_particle).count();
        let (given, dropping) = given.split_at(given.len() - trailing);
        Self {
            family: family[leading..].join(" "),
            given: given.join(" "),
            dropping_particle: dropping.join(" "),
            non_dropping_particle: family[..leading].join(" "),
            suffix: suffix.unwrap_or_default().into(),
            literal: String::new(),
        }
    }

    /// Reads MEDLINE's `Hambrick GW Jr`.
    pub fn parse_medline(text: &str) -> Option<Self> {
        let mut words: Vec<&str> = text.split_whitespace().collect();
        let suffix = if words.len() > 2 { take_suffix(&mut words) } else { None };
        match words.split_last() {
            Some((last, family))
                if is_initials(last) && !family.is_empty() && !text.contains(',') =>
            {
                let initials = last.chars().filter(|c| c.is_alphabetic()).map(|c| format!("{c}."));
                let given = initials.collect::<Vec<_>>().join(" ");
                Some(Self::from_parts(&family.join(" "), &given).with_suffix(suffix))
            }
            _ => Self::parse(text),
        }
    }

    /// `von Family, Given, Jr.`, which [`Name::parse_person`] reads back; or the organisation.
    pub fn inverted(&self) -> String {
        let given = super::join(&[&self.given, &self.dropping_particle]);
        let family = super::join(&[&self.literal, &self.non_dropping_particle, &self.family]);
        let parts = [family, given, self.suffix.clone()];
        parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(", ")
    }

    /// Keeps any suffix that was found inside the name.
    fn with_suffix(self, suffix: Option<&str>) -> Self {
        Self { suffix: super::join(&[&self.suffix, suffix.unwrap_or_default()]), ..self }
    }
}

pub fn is_particle(word: &str) -> bool {
    const PARTICLES: [&str; 33] = [
        "van", "von", "vom", "der", "den", "de", "del", "della", "dei", "degli", "di", "da", "das",
        "do", "dos", "du", "des", "la", "las", "le", "los", "ten", "ter", "te", "zu", "zur", "af",
        "al", "el", "bin", "ibn", "op", "'t",
    ];
    PARTICLES.iter().any(|particle| particle.eq_ignore_ascii_case(word))
}

pub fn is_suffix(word: &str) -> bool {
    ["Jr", "Sr", "jr", "II", "III", "IV", "2nd", "3rd", "4th"].contains(&word.trim_end_matches('.'))
}

/// `G`, `GW`, `G.W.` or `J.-P.`
pub fn is_initials(word: &str) -> bool {
    let letters = word.chars().filter(|c| c.is_alphabetic()).count();
    (1..=3).contains(&letters) && word.chars().all(|c| c.is_uppercase() || c == '.' || c == '-')
}

pub fn is_cjk(c: char) -> bool {
    matches!(c, '\u{3040}'..='\u{30ff}' | '\u{3400}'..='\u{9fff}' | '\u{ac00}'..='\u{d7af}' | '々')
}

fn in_reading_order(text: &str) -> Name {
    let mut words: Vec<&str> = text.split_whitespace().collect();
    if text.chars().all(|c| is_cjk(c) || c == ' ') {
        // The family name comes first. Without a space, where it ends cannot be known.
        let (family, given) = text.split_once(' ').unwrap_or((text, ""));
        return Name::person(family, given);
    }
    let suffix = take_suffix(&mut words);
    let last = words.len().saturating_sub(1);
    let is_family_first = last > 0
        && is_initials(words[last])
        && words[0].chars().any(char::is_lowercase)
        && (words[last].contains('.') || words[last].len() < 3);
    if is_family_first {
        let start = words.iter().position(|word| is_initials(word)).unwrap_or(last);
        let (family, given) = words.split_at(start);
        return Name::from_parts(&family.join(" "), &given.join(" ")).with_suffix(suffix);
    }
    // "Al" and "Do" are also names, so a capital makes a particle only of the commonest.
    let starts_family = |word: &str| {
        is_particle(word) && word.starts_with(char::is_lowercase)
            || ["Van", "Von", "De", "Del", "Di", "Da", "La", "Le", "St."].contains(&word)
    };
    let is_lower_first = |index: usize| index > 0 || words[0].starts_with(char::is_lowercase);
    let start = (0..last).find(|&index| starts_family(words[index]) && is_lower_first(index));
    let (given, family) = words.split_at(start.unwrap_or(last));
    Name::from_parts(&family.join(" "), &given.join(" ")).with_suffix(suffix)
}

fn take_suffix<'a>(words: &mut Vec<&'a str>) -> Option<&'a str> {
    let has_others = words.len() > 1;
    words.pop_if(|word| has_others && is_suffix(word))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// `expected` is given name, particle, family name and suffix, between bars.
    fn check(text: &str, expected: &str) {
        let name = Name::parse(text).unwrap();
        let parts = [name.given, name.non_dropping_particle, name.family, name.suffix];
        assert_eq!(parts.join("|"), expected, "{text}");
    }

    #[test]
    fn either_order_gives_the_same_parts() {
        for text in ["Jan van der Berg Jr.", "van der Berg, Jan, Jr.", "van der Berg, Jr., Jan"] {
            check(text, "Jan|van der|Berg|Jr.");
        }
        check("Ruiz Soler, Ana", "Ana||Ruiz Soler|");
        check("Okoro B.C.", "B.C.||Okoro|");
        check("山田 太郎", "太郎||山田|");
        check("Press, William H.", "William H.||Press|");
    }

    #[test]
    fn an_organisation_stays_whole() {
        assert_eq!(
            Name::parse("Harbour Safety Board"),
            Some(Name::organisation("Harbour Safety Board"))
        );
    }

    #[test]
    fn medline_initials_are_spelled_out() {
        assert_eq!(Name::parse_medline("Hambrick GW Jr").unwrap().full(), "G. W. Hambrick Jr");
    }
}
