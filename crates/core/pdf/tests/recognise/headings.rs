//! Titles and authors.

use crate::sample::{Sample, TITLE};

const HEAD: &str = "16 150 Eel passage at tidal gates\n11 180 Bisi Okoro and Ana Ruiz";

fn check(case: &str, info: &str, layout: &str, title: &str, families: &str) {
    let item = Sample { info: info.into(), ..Sample::layout(layout) }.read().item;
    let found: Vec<String> = item.names("author").into_iter().map(|name| name.family).collect();
    assert_eq!(
        (&*item.text("title").unwrap_or_default(), &*found.join(" ")),
        (title, families),
        "{case}"
    );
}

#[test]
fn metadata_and_mastheads_do_not_mislead() {
    for (case, info, above) in [
        ("a file name", "/Title(Microsoft Word - eels.doc)/Author(Pat Typist)", ""),
        ("a placeholder", "/Title(Insert your title here)", ""),
        ("a journal", "/Title(Journal of Fen Studies)", "24 60 Journal of Fen Studies"),
        ("a journal that is cited", "", "8 30 Fen and Marsh 12 (2021) 1-9\n24 70 Fen and Marsh"),
        ("a kind of article", "", "16 130 Research Article"),
        ("only the last author", "/Author(Ana Ruiz)", ""),
    ] {
        check(case, info, &format!("{above}\n{HEAD}"), TITLE, "Okoro Ruiz");
    }
}

#[test]
fn first_pages_of_many_designs_are_read() {
    let researchgate = format!(
        "6 40 See discussions, stats, and author profiles for this publication\n\
         16 80 {TITLE}\n8 150 Ana Ruiz\n---\n{HEAD}"
    );
    for (case, layout) in [
        ("footnote marks", "16 150 Eel passage at tidal gates^1\n11 180 Bisi Okoro*, Ana Ruiz^a,b"),
        ("two lines", "16 130 Eel passage at\n16 150 tidal gates†\n11 180 BISI OKORO, ANA RUIZ"),
        ("authors above", "11 120 Bisi Okoro & Ana Ruiz\n16 150 Eel passage at tidal gates"),
        ("ResearchGate", &researchgate),
        ("a cover with no title", &format!("---\n{HEAD}")),
        (
            "JSTOR",
            "10 150 Eel passage at tidal gates\n10 163 Author(s): Bisi Okoro and Ana Ruiz\n\
             10 176 Source: Fen Letters, Vol. 3, No. 2 (Jun., 1974), pp. 1-9",
        ),
        (
            "a thesis",
            "20 60 University of the Fens\n16 150 Eel passage at tidal gates\n11 190 by\n\
             11 220 Bisi Okoro, Ana Ruiz\n11 280 Supervisor:\n11 295 Ken Tanaka",
        ),
    ] {
        check(case, "", layout, TITLE, "Okoro Ruiz");
    }
}

#[test]
fn other_scripts_are_read() {
    check(
        "Chinese",
        "",
        "16 130 潮汐闸门处的\n16 150 鳗鱼洄游\n11 180 王小明，李大海",
        "潮汐闸门处的鳗鱼洄游",
        "王小明 李大海",
    );
    check(
        "Russian",
        "",
        "16 150 Миграция угря в реках\n11 180 И.П. Орлов, А.А. Белова",
        "Миграция угря в реках",
        "Орлов Белова",
    );
}

#[test]
fn plain_prose_has_no_title() {
    check("prose", "/Title(Not on the page at all)", "", "", "");
}
