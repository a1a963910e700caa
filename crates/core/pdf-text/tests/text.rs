use sidenote_model::file::{Area, Shape, TextState};
use sidenote_pdf_text::{
    Line, Page, PdfText, Piece, Selection, is_same_page, page_labels, page_texts, reference_at,
};
use sidenote_test_text::{Syntax, check, text};

const HEAD: f64 = 40.0;
const FOOT: f64 = 760.0;

fn line(text: &str, left: f64, baseline: f64, size: f64) -> Line {
    Line { text: text.into(), left, right: left + 200.0, baseline, size, is_sideways: false }
}

/// A line's leading spaces indent it.
fn column(left: f64, texts: &[&str]) -> Vec<Line> {
    let indent = |text: &str| (text.len() - text.trim_start().len()) as f64 * 5.0;
    let lines = (0..).zip(texts);
    lines
        .map(|(row, it)| line(it, left + indent(it), 300.0 + 12.0 * f64::from(row), 10.0))
        .collect()
}

fn page(index: u32, lines: Vec<Line>) -> Page {
    Page { index, height: 800.0, lines }
}

/// With every line selected.
fn selection(pages: Vec<Page>) -> Selection {
    let pieces = pages.iter().flat_map(|page| {
        let area = Area { page: page.index, ..Area::default() };
        let lines = page.lines.iter().enumerate();
        lines.map(move |(line, it)| Piece { area, line, text: it.text.clone() })
    });
    Selection { pieces: pieces.collect(), pages }
}

fn quote(selection: &Selection) -> String {
    selection.highlight("hash", Shape::Highlight).unwrap().exact
}

fn with_feet(feet: &[&str], labels: &[&str]) -> PdfText {
    let footed = |(index, foot): (u32, &&str)| {
        page(index, [column(50.0, &["Eels"]), vec![line(foot, 50.0, FOOT, 8.0)]].concat())
    };
    PdfText {
        page_count: feet.len() as u32,
        pages: (0..).zip(feet).map(footed).collect(),
        labels: labels.iter().map(|label| (*label).into()).collect(),
    }
}

#[test]
fn a_quotation_reads_as_the_author_typed_it() {
    for (lines, expected) in [
        (&["the migra-", "tion of eels"][..], "the migration of eels"),
        (&["a well-", "known ﬁsh"], "a well-known fish"),
        (&["tide-gate or tide-", "gate"], "tide-gate or tide-gate"),
        (&["the Navier-", "Stokes and DNA-", "based"], "the Navier-Stokes and DNA-based"),
        (&["pre-", "and post-war"], "pre- and post-war"),
        (&["pages 10–", "12 and one —", "two"], "pages 10–12 and one — two"),
        (&["Ar\u{ad}", "beit von M¨oller, Garc´ıa"], "Arbeit von Möller, García"),
        (&["ウナギの回", "遊、⼈"], "ウナギの回遊、人"),
        (&["ми-", "грация"], "миграция"),
        (&["It ends.", "  Another starts."], "It ends.\nAnother starts."),
    ] {
        assert_eq!(quote(&selection(vec![page(0, column(50.0, lines))])), expected);
    }
}

#[test]
fn a_quotation_over_two_pages_leaves_out_heads_stamps_and_footnotes() {
    let first = vec![
        line("Glass eels wait at the gate for slack wa-", 50.0, 690.0, 10.0),
        line("1 See the survey of", 50.0, 720.0, 8.0),
        line("the year before.", 50.0, 730.0, 8.0),
        line("Fen Letters 8, 101", 50.0, FOOT, 10.0),
        Line { is_sideways: true, ..line("Downloaded on Monday", 10.0, 400.0, 10.0) },
    ];
    let second = vec![
        line("102", 50.0, HEAD, 10.0),
        line("Okoro and Park", 300.0, HEAD, 10.0),
        line("ter, and then pass.", 50.0, 80.0, 10.0),
        line("Fen Letters 8, 102", 50.0, FOOT, 10.0),
    ];
    let mut selection = selection(vec![page(0, first), page(1, second)]);
    selection.pieces.pop();
    let highlight = selection.highlight("hash", Shape::Highlight).unwrap();
    assert_eq!(highlight.exact, "Glass eels wait at the gate for slack water, and then pass.");
    assert_eq!(highlight.pdf.unwrap().areas.len(), 2);

    selection.pieces.retain(|piece| piece.text == "Okoro and Park");
    assert_eq!(quote(&selection), "Okoro and Park");
}

#[test]
fn pages_are_numbered_only_on_evidence() {
    for (feet, labels, expected) in [
        (&["101", "102 Fen Letters", "Okoro 103"][..], &[][..], &["101", "102", "103"][..]),
        (&["Cover", "", "345", "", "347", "348"], &[], &["", "", "345", "346", "347", "348"]),
        (&["Fen 8 (2021) 344–347", "345", "346", "347"], &[], &["344", "345", "346", "347"]),
        (&["", "Page 2 of 3", "Page 3 of 3"], &["1", "2", "3"], &["1", "2", "3"]),
        (&["·５１·", "·５２·"], &[], &["51", "52"]),
        (&["6 4 9", "6 5 0"], &[], &["649", "650"]),
        (&["033312-1", "033312-2"], &[], &["1", "2"]),
        (&["ii", "iii", "iv", "1", "2", "3"], &[], &["ii", "iii", "iv", "1", "2", "3"]),
        (&["", "", ""], &["Cover", "S1", "S2"], &["", "S1", "S2"]),
        (&["7", "8", "9"], &["i", "1", "2"], &["7", "8", "9"]),
        (&["", "", ""], &["1", "2", "3"], &[]),
        (&["© 2021", "© 2021", "© 2021"], &[], &[]),
        (&["1 A note", "2 Another", "", "", "", ""], &[], &[]),
    ] {
        assert_eq!(page_labels(&with_feet(feet, labels)), expected, "{feet:?}");
    }
}

#[test]
fn a_link_leads_to_one_entry_of_the_reference_list() {
    let numbered = ["[1] Okoro, B. Tidal", "   gates. 2020.", "[2] Wen, L. The fens. 2008."];
    let hanging = ["Okoro, B. (2020). Ti-", "  dal gates.", "Wen, L. (2008). Fens."];
    let lines = [column(50.0, &numbered), column(320.0, &hanging)].concat();
    let pages = [page(0, lines)];
    let at = |x, y| reference_at(&pages, Some(x), y);
    assert_eq!(at(45.0, 290.0).unwrap(), "[1] Okoro, B. Tidal gates. 2020.");
    assert_eq!(at(45.0, 315.0).unwrap(), "[2] Wen, L. The fens. 2008.");
    assert_eq!(at(318.0, 290.0).unwrap(), "Okoro, B. (2020). Tidal gates.");
    assert_eq!(at(45.0, 100.0), None);
    let figure = [page(0, column(50.0, &["Figure 2. Eels, by month, in 2020."]))];
    assert_eq!(reference_at(&figure, None, 290.0), None);
}

#[test]
fn a_scan_with_a_cover_page_has_no_text() {
    let mut scan = with_feet(&[""; 5], &[]);
    assert_eq!(scan.state(), TextState::Whole);
    scan.pages.iter_mut().skip(1).for_each(|page| page.lines.clear());
    assert_eq!(scan.state(), TextState::Absent);
    scan.pages.pop();
    assert_eq!(scan.state(), TextState::Partial);
}

#[test]
fn a_stamp_does_not_make_another_page() {
    let old = "Glass eels wait for slack water at the gate";
    assert!(is_same_page(old, &format!("{old} Downloaded on Monday")) && is_same_page("", old));
    assert!(!is_same_page(old, "Glass eels do not wait for slack water at the gate today"));
}

#[test]
fn text_of_any_script_is_read() {
    const MARKS: Syntax = &["-", "\u{ad}", "¨", "[1]", " 12 ", "iv", "/", ".", "ﬁ"];
    check((text(MARKS), text(MARKS)), |(a, b)| {
        let file = with_feet(&[&a, &b], &[&b, &a]);
        assert!(page_labels(&file).len() <= 2 && page_texts(&file).len() == 2);
        let pages = vec![page(0, column(50.0, &[&a, &b, &a]))];
        assert!(reference_at(&pages, None, 290.0).is_none_or(|entry| !entry.contains('\n')));
        let highlight = selection(pages).highlight("hash", Shape::Highlight);
        assert!(highlight.is_none_or(|it| !it.exact.contains(['\u{ad}', 'ﬁ'])));
    });
}
