//! Text on a first page that is not the title, however large it is set.

use super::words::{has_phrase, has_word, key, starts_with_phrase, years};
use crate::text::{Line, Page};

/// A line made only of these words names a kind of article or a section.
const LABEL_WORDS: &str = "\
    abstract accepted access analysis and article articles artigo articulo artikel author authors \
    brief case check clinical commentary communication communications contents contribution \
    correspondence dissertation doctoral draft editor editorial essay feature focus for full \
    highlights info information introduccion introduction investigation invited issue keywords \
    length letter letters manuscript master masters masterarbeit bachelorarbeit diplomarbeit \
    memoire methodology mini note notes open opinion original originalarbeit originalien paper \
    papers perspective phd preprint rapid regular report reports research resume resumen resumo \
    review reviews scientific series short special summary technical tesis tese the these thesis \
    to topical updates version working zusammenfassung einleitung doctorat de doctor philosophy of \
    аннотация введение диссертация автореферат 摘要 引言 博士学位论文 硕士学位论文";
const NOTICES: &str = "\
    arxiv:|doi:|doi |http|www.|issn|isbn|©|copyright ©|downloaded from|contents lists|available \
    online|journal homepage|to cite this|cite this|citation:|see discussions|this article|this is \
    a|this content|this paper|published in|published as|published by|submitted to|accepted for|to \
    appear in|preprint submitted|received:|keywords|key words|abstract:|abstract.|abstract—|hal \
    id|hal is|nih public|hhs public|europe pmc|you may also like|a thesis|a dissertation|vol.|удк";
const JOURNAL_PHRASES: &str = "\
    journal of|ournal of |journal for|journal on|international journal|transactions on|transactions \
    of|proceedings of|annals of|bulletin of|archives of|conference on|symposium on|workshop on|\
    revista |revue d|zeitschrift für|вестник|известия|журнал|学报|學報|杂志|学会誌|論文誌";
const INSTITUTION_WORDS: &str = "\
    university universite universitat universidad universidade universita universiteit institute \
    institut instituto department departement departamento faculty faculte fakultat facultad \
    faculdade college laboratory laboratoire ecole hochschule университет институт министерство";

pub fn is_furniture(text: &str) -> bool {
    is_label(text) || starts_with_phrase(text, NOTICES) || text.contains('@') && text.contains('.')
}

pub fn is_label(text: &str) -> bool {
    let is_listed = |word: &str| LABEL_WORDS.split(' ').any(|listed| listed == word);
    let mut words = text.split(' ').map(key).filter(|word| word.contains(char::is_alphabetic));
    is_listed(&key(text)) || words.all(|word| is_listed(&word))
}

pub fn is_institution(text: &str) -> bool {
    has_word(text, INSTITUTION_WORDS) || has_phrase(text, "school of|大学|学院|研究所")
}

pub fn is_references_heading(text: &str) -> bool {
    let headings = "references bibliography referencias bibliographie literatur literaturecited \
                    literaturverzeichnis workscited литература списоклитературы 参考文献";
    let letters = || key(text).replace(char::is_numeric, "");
    text.len() < 50 && headings.split(' ').any(|heading| heading == letters())
}

/// Whether `text`, which ends on the line `last`, names the journal or the conference.
pub fn is_journal(text: &str, last: &Line, page: &Page) -> bool {
    let own = key(text);
    // As in "Fen Letters 12 (2021) 1–9".
    let is_citation = |line: &Line| {
        let other = key(&line.text);
        let rest = other.strip_prefix(&own).unwrap_or_default();
        (rest.starts_with(char::is_numeric) || rest.starts_with("vol"))
            && years(&line.text).next().is_some()
    };
    let is_masthead_below = |line: &Line| {
        (0.0..3.5 * last.size).contains(&(line.y - last.y))
            && starts_with_phrase(&line.text, "journal homepage|issn|publication details")
    };
    let is_short = text.split(' ').count() <= 9;
    has_phrase(text, JOURNAL_PHRASES)
        || is_short && has_word(text, "journal magazine quarterly")
        || is_short && page.lines.iter().any(|line| is_masthead_below(line) || is_citation(line))
}
