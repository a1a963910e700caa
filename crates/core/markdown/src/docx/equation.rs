//! MathML as Office Math, which Word can edit.

use roxmltree::Node;
use sidenote_model::escape::html as escape;

use crate::maths::mathml;

pub fn write(tex: &str, is_display: bool) -> Option<String> {
    let mathml = mathml(tex, is_display).ok()?.replace("&nbsp;", "\u{a0}");
    let maths = wrap("oMath", &element(roxmltree::Document::parse(&mathml).ok()?.root_element()));
    Some(if is_display { wrap("oMathPara", &maths) } else { maths })
}

fn element(node: Node) -> String {
    let children: Vec<_> = node.children().filter(Node::is_element).map(element).collect();
    let parts = |names: &[&str]| {
        names.iter().zip(&children).map(|(name, child)| wrap(name, child)).collect::<String>()
    };
    match (node.tag_name().name(), &children[..]) {
        ("mi" | "mn" | "mo" | "mtext", _) => token(node),
        ("mspace", _) => wrap("r", r#"<m:t xml:space="preserve"> </m:t>"#),
        ("mfrac", _)
            if node
                .attribute("linethickness")
                .is_some_and(|thickness| thickness.starts_with('0')) =>
        {
            wrap(
                "f",
                &format!(r#"<m:fPr><m:type m:val="noBar"/></m:fPr>{}"#, parts(&["num", "den"])),
            )
        }
        ("mfrac", _) => wrap("f", &parts(&["num", "den"])),
        ("msqrt", _) => wrap(
            "rad",
            &format!(
                r#"<m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>{}"#,
                wrap("e", &children.concat())
            ),
        ),
        ("mroot", [base, degree]) => wrap("rad", &(wrap("deg", degree) + &wrap("e", base))),
        ("msub", _) => wrap("sSub", &parts(&["e", "sub"])),
        ("msup", _) => wrap("sSup", &parts(&["e", "sup"])),
        ("msubsup", _) => wrap("sSubSup", &parts(&["e", "sub", "sup"])),
        ("munder", _) => wrap("limLow", &parts(&["e", "lim"])),
        ("mover", [base, _]) if node.attribute("accent") == Some("true") => {
            let accent = escape(
                node.last_element_child().and_then(|accent| accent.text()).unwrap_or_default(),
            );
            wrap(
                "acc",
                &format!(r#"<m:accPr><m:chr m:val="{accent}"/></m:accPr>{}"#, wrap("e", base)),
            )
        }
        ("mover", _) => wrap("limUpp", &parts(&["e", "lim"])),
        ("munderover", [_, _, over]) => wrap(
            "limUpp",
            &(wrap("e", &wrap("limLow", &parts(&["e", "lim"]))) + &wrap("lim", over)),
        ),
        ("mtable", _) => wrap("m", &children.concat()),
        ("mtr", _) => wrap("mr", &children.concat()),
        ("mtd", _) => wrap("e", &children.concat()),
        _ => children.concat(),
    }
}

/// A single letter is in italics, and a name such as `sin` is not.
fn token(node: Node) -> String {
    let text = node.text().unwrap_or_default().replace('\u{2061}', "");
    let is_upright = node.has_tag_name("mtext")
        || text.chars().count() > 1
        || node.attribute("mathvariant") == Some("normal");
    let properties = if is_upright { r#"<m:rPr><m:sty m:val="p"/></m:rPr>"# } else { "" };
    wrap("r", &format!(r#"{properties}<m:t xml:space="preserve">{}</m:t>"#, escape(&text)))
}

fn wrap(name: &str, inside: &str) -> String {
    format!("<m:{name}>{inside}</m:{name}>")
}
