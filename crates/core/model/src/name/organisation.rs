//! Telling an organisation's name from a person's.

/// Words that are in the names of organisations and hardly ever in those of people.
const WORDS: &str = "\
    academy administration agence agency alliance association authority board bureau center centre \
    coalition collaboration collaborators collective college commission committee community company \
    consortium contributors corp corporation council department developers division editors editorial \
    federation foundation fund gmbh government group hospital inc initiative institut institute \
    institution international investigators laboratories laboratory labs league library limited llc \
    ltd magazine media ministry museum national nations network news newsroom observatory office \
    organisation organization parliament partners partnership press program programme project \
    publishing research secretariat service services society software solutions staff study survey \
    systems taskforce team technologies times trust union universidad université universität \
    university bundesamt bundesministerium gesellschaft ministère ministerio redaktion rédaction \
    stiftung verband verein verlag e.v of for the";

const CJK_ENDINGS: [&str; 14] = [
    "大学",
    "学院",
    "委员会",
    "委員会",
    "研究所",
    "研究院",
    "公司",
    "学会",
    "协会",
    "協会",
    "中心",
    "出版社",
    "部",
    "局",
];

pub fn is_organisation(name: &str) -> bool {
    let is_listed = |word: &str| {
        let word = word.trim_matches(|c: char| !c.is_alphanumeric()).to_lowercase();
        WORDS.split(' ').any(|listed| listed == word)
    };
    let words: Vec<&str> = name.split_whitespace().collect();
    // "Press, William H." and "Trust AB" are people.
    let is_inverted = words.first().is_some_and(|word| word.ends_with(','))
        || words.len() == 2 && super::is_initials(words[1]) && words[1].len() < 3;
    let has_initial = words.iter().any(|word| word.len() == 2 && word.ends_with('.'));
    let listed = words.iter().skip(usize::from(is_inverted)).filter(|word| is_listed(word)).count();
    listed > usize::from(has_initial)
        || name.chars().count() > 3 && CJK_ENDINGS.iter().any(|ending| name.ends_with(ending))
}
