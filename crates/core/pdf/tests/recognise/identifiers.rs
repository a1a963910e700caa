//! DOIs and arXiv ids.

use crate::sample::{Sample, TITLE, hex};

fn sample(lines: &str) -> Sample {
    Sample::layout(&format!("16 150 {TITLE}\n11 180 Bisi Okoro\n{lines}"))
}

#[test]
fn the_works_own_doi_is_found() {
    for lines in [
        "8 760 https://doi.org/10.5555/fen-2021.7.",
        "8 750 doi:10.5555/fen-\n8 760 2021.7",
        "8 750 doi:10.5555/fen-2021.\n8 760 7",
        "8 750 https://doi.org/10.\n8 760 5555/fen-2021.7",
        "8 40 ＤＯＩ：１０．５５５５ ／ｆｅｎ－２０２１．７",
        "8 600 DOI of original article: 10.5555/other1\n8 760 doi:10.5555/fen-2021.7",
        "8 40 Companion paper: doi:10.5555/other1\n8 600 doi:10.5555/fen-2021.7",
    ] {
        assert_eq!(sample(lines).read().doi.as_deref(), Some("10.5555/fen-2021.7"), "{lines}");
    }
}

#[test]
fn no_other_doi_is_taken() {
    for lines in [
        "8 760 https://doi.org/10.1145/nnnnnnn.nnnnnnn",
        "8 760 https://doi.org/10.1145/1122445.1122456",
        "8 760 10.1002/(ISSN)1097-0258",
        "8 760 http://dx.doi.org/10.13039/501100000780",
        "8 750 The data are available at\n8 760 https://doi.org/10.5281/zenodo.123",
        "10 500 References\n10 530 doi:10.5555/other1",
        "10 500 as was shown in the earlier survey (doi:10.5555/other1)",
        "8 750 1 Tanaka, K., Do eels sleep? Fen Letters, 2019, pp. 1-9.\n8 760 doi:10.5555/other1",
        "8 500 doi:10.5555/one1\n8 600 doi:10.5555/two2",
    ] {
        assert_eq!(sample(lines).read().doi, None, "{lines}");
    }
}

#[test]
fn the_page_outranks_a_declared_doi() {
    for (lines, expected) in [("", "10.5555/old1"), ("8 760 doi:10.5555/new2", "10.5555/new2")] {
        let found = Sample { info: "/doi(10.5555/old1)".into(), ..sample(lines) }.read();
        assert_eq!(found.doi.as_deref(), Some(expected));
    }
}

#[test]
fn only_arxivs_stamp_makes_a_preprint() {
    assert_eq!(sample("10 500 arXiv:1901.00002v1 [cs.CV]").read().arxiv, None);
    for (lines, expected) in
        [("", "10.48550/arXiv.2101.00001"), ("8 760 doi:10.5555/a1", "10.5555/a1")]
    {
        let (mut sample, stamp) = (sample(lines), hex("arXiv:2101.00001v2 [cs.CV] 2 Mar 2022"));
        sample.pages[0] += &format!("BT /F 20 Tf 0 1 -1 0 30 200 Tm <{stamp}> Tj ET");
        assert_eq!(sample.read().item.text("DOI").as_deref(), Some(expected));
    }
}
