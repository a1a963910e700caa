//! Finding a date in text, as people and databases write it.

use super::Date;

/// Each month in English, German, French, Spanish, Italian, Portuguese, Dutch, Polish and Russian.
const MONTHS: [&str; 12] = [
    "january januar jänner janvier enero gennaio janeiro januari stycznia января",
    "february februar février fevrier febrero febbraio fevereiro februari lutego февраля",
    "march märz maerz mrz mars marzo março maart marca марта",
    "april avril abril aprile kwietnia апреля",
    "may mai mayo maggio maio mei maja мая",
    "june juni juin junio giugno junho czerwca июня",
    "july juli juillet julio luglio julho lipca июля",
    "august août aout agosto augustus sierpnia августа",
    "september septembre septiembre settembre setembro września сентября",
    "october oktober octobre octubre ottobre outubro października октября",
    "november novembre noviembre novembro listopada ноября",
    "december dezember décembre decembre diciembre dicembre dezembro grudnia декабря",
];

/// The number of a month's name or abbreviation.
pub fn month_number(word: &str) -> Option<u8> {
    let word = word.trim_end_matches('.').to_lowercase();
    let is_month = |names: &&str| {
        let length = word.chars().count();
        names
            .split(' ')
            .any(|name| name == word || (3..=4).contains(&length) && name.starts_with(&word))
    };
    MONTHS.iter().position(is_month).map(|index| index as u8 + 1)
}

impl Date {
    /// The first date in `text`, as precise as it is written. A time and its zone are ignored, so
    /// the day is the one the writer meant. Where `01/02/2024` could be either, only the year is sure.
    pub fn parse(text: &str) -> Option<Self> {
        Self::parse_in_order(text, None)
    }

    /// The same, for a caller who knows whether the day of `01/02/2024` comes first.
    pub fn parse_in_order(text: &str, day_first: Option<bool>) -> Option<Self> {
        let tokens = tokens(text);
        let mut dates =
            (0..tokens.len()).filter_map(|index| around_year(&tokens, index, day_first));
        let first = dates.next()?;
        Some(if first.month.is_some() {
            first
        } else {
            dates.find(|date| date.day.is_some()).unwrap_or(first)
        })
    }
}

/// A run of digits or letters, and the text between it and the run before.
struct Token<'a> {
    text: &'a str,
    gap: &'a str,
}

impl Token<'_> {
    fn as_day_or_month(&self) -> Option<u8> {
        self.text.parse().ok().filter(|_| self.text.len() <= 2)
    }

    fn is_joined(&self) -> bool {
        ["-", "/", ".", ". ", "年", "月", "년 ", "월 "].contains(&self.gap)
    }
}

fn tokens(text: &str) -> Vec<Token<'_>> {
    const FILLERS: [&str; 9] = ["st", "nd", "rd", "th", "er", "of", "de", "del", "the"];
    let is_letter = |c: char| c.is_alphabetic() && !crate::name::is_cjk(c);
    let mut tokens = Vec::new();
    let mut rest = text;
    while let Some(start) = rest.find(|c: char| c.is_ascii_digit() || is_letter(c)) {
        let (gap, run) = rest.split_at(start);
        let is_number = run.starts_with(|c: char| c.is_ascii_digit());
        let end = run.find(|c: char| if is_number { !c.is_ascii_digit() } else { !is_letter(c) });
        let (text, after) = run.split_at(end.unwrap_or(run.len()));
        if !FILLERS.contains(&text) {
            tokens.push(Token { text, gap });
        }
        rest = after;
    }
    tokens
}

fn around_year(tokens: &[Token], index: usize, day_first: Option<bool>) -> Option<Date> {
    let token = &tokens[index];
    let number: i32 = token.text.parse().ok()?;
    if token.text.len() == 8 && (1900..2100).contains(&(number / 10_000)) {
        let date = Date::new(
            number / 10_000,
            Some((number / 100 % 100) as u8),
            Some((number % 100) as u8),
        );
        return date.day.map(|_| date);
    }
    if token.text.len() != 4 || !(1000..2200).contains(&number) {
        return None;
    }
    let before = |steps: usize| tokens.get(index.checked_sub(steps)?);
    let after = |steps: usize| tokens.get(index + steps);
    let named = |token: Option<&Token>| month_number(token?.text);
    let as_day_or_month = |token: Option<&Token>| token?.as_day_or_month();
    let joined = |token: Option<&Token>| token.filter(|token| token.is_joined())?.as_day_or_month();

    let (month, day) = if let Some(month) = joined(after(1))
        .filter(|_| after(1).is_some_and(|t| t.gap != ". ") || joined(after(2)).is_some())
    {
        (Some(month), joined(after(2)))
    } else if let Some(month) = named(before(1)) {
        (
            named(before(2))
                .filter(|_| before(1).is_some_and(|t| t.gap != " " && t.gap != ", "))
                .or(Some(month)),
            as_day_or_month(before(2)),
        )
    } else if let Some((month, day)) = named(before(2)).zip(as_day_or_month(before(1))) {
        (Some(month), Some(day))
    } else if let Some(month) = named(before(3)).filter(|_| joined(before(1)).is_some()) {
        (Some(month), as_day_or_month(before(2)))
    } else if let Some(month) = named(after(1)) {
        (Some(month), as_day_or_month(after(2)))
    } else if let Some(second) = as_day_or_month(before(1)).filter(|_| token.is_joined()) {
        match as_day_or_month(before(2)).filter(|_| joined(before(1)).is_some()) {
            None => (Some(second), None),
            Some(first) if first > 12 || first == second || token.gap.starts_with('.') => {
                (Some(second), Some(first))
            }
            Some(first) if second > 12 || day_first == Some(false) => (Some(first), Some(second)),
            Some(first) => (day_first.map(|_| second), Some(first)),
        }
    } else if let Some(month) = named(before(6))
        .or(named(before(5)))
        .filter(|_| (1..4).any(|steps| before(steps).is_some_and(|t| t.gap == ":")))
    {
        // "Tue Jun 02 10:15:00 UTC 2024"
        (Some(month), as_day_or_month(before(if named(before(6)).is_some() { 5 } else { 4 })))
    } else {
        (None, None)
    };
    Some(Date::new(number, month, day))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check(texts: &[&str], expected: &str) {
        for text in texts {
            assert_eq!(Date::parse(text).unwrap().to_string(), expected, "{text}");
        }
    }

    #[test]
    fn spellings_of_a_day_agree() {
        let texts = [
            "2024-06-02T23:30-05:00",
            "2024/06/02/",
            "2 June 2024",
            "Sunday, June 2nd, 2024 at 9:15",
            "2. Juni 2024",
            "02.06.2024",
            "2024 Jun 2",
            "2024年6月2日",
            "2 de junio de 2024",
            "20240602",
            "Sun Jun 02 10:15:00 UTC 2024",
        ];
        check(&texts, "2024-06-02");
    }

    #[test]
    fn nothing_is_more_precise_than_written() {
        check(&["2024///", "Spring 2024", "01/02/2024", "c2024", "2024-2025"], "2024");
        check(&["2024 May-Jun", "May--June 2024", "05/2024"], "2024-05");
        assert_eq!(Date::parse("no. 12345"), None);
    }
}
