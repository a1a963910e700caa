//! The files inside a .docx.

use sidenote_model::escape::html as escape;

use super::body::Body;

const SCHEMAS: &str = "http://schemas.openxmlformats.org";
/// Beside the document itself. Each has the same name as a file, a content type and a relationship.
const PARTS: [&str; 5] = ["styles", "numbering", "footnotes", "settings", "footer"];

pub fn all(title: &str, body: &Body) -> Vec<(String, String)> {
    const PAGE: &str = r#"<w:sectPr><w:footerReference w:type="default" r:id="footer"/><w:pgSz w:w="11906" w:h="16838"/><w:pgMar w:top="1440" w:right="1440" w:bottom="1440" w:left="1440" w:header="720" w:footer="720" w:gutter="0"/></w:sectPr>"#;
    const PAGE_NUMBER: &str = r#"<w:p><w:pPr><w:jc w:val="center"/></w:pPr><w:fldSimple w:instr="PAGE"><w:r><w:t>1</w:t></w:r></w:fldSimple></w:p>"#;
    const SETTINGS: &str = r#"<w:footnotePr><w:footnote w:id="-1"/><w:footnote w:id="0"/></w:footnotePr><w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>"#;
    let office = format!("{SCHEMAS}/officeDocument/2006/relationships");
    let core = format!("{SCHEMAS}/package/2006/relationships/metadata/core-properties");
    let properties = format!(
        r#"<cp:coreProperties xmlns:cp="{SCHEMAS}/package/2006/metadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>{}</dc:title></cp:coreProperties>"#,
        escape(title)
    );
    let files = [
        ("[Content_Types].xml", content_types()),
        (
            "_rels/.rels",
            relationships([
                ("document", format!("{office}/officeDocument"), "word/document.xml".into()),
                ("core", core, "docProps/core.xml".into()),
            ]),
        ),
        ("docProps/core.xml", properties),
        (
            "word/_rels/document.xml.rels",
            relationships(
                PARTS.map(|part| (part, format!("{office}/{part}"), format!("{part}.xml"))),
            ),
        ),
        ("word/document.xml", root("document", &format!("<w:body>{}{PAGE}</w:body>", body.xml))),
        ("word/styles.xml", root("styles", &styles())),
        ("word/numbering.xml", root("numbering", &numbering(&body.lists))),
        ("word/footnotes.xml", root("footnotes", &footnotes(&body.footnotes))),
        ("word/settings.xml", root("settings", SETTINGS)),
        ("word/footer.xml", root("ftr", PAGE_NUMBER)),
    ];
    files
        .map(|(name, xml)| {
            (
                name.into(),
                format!("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n{xml}"),
            )
        })
        .into()
}

fn root(name: &str, inside: &str) -> String {
    format!(
        r#"<w:{name} xmlns:w="{SCHEMAS}/wordprocessingml/2006/main" xmlns:m="{SCHEMAS}/officeDocument/2006/math" xmlns:r="{SCHEMAS}/officeDocument/2006/relationships">{inside}</w:{name}>"#
    )
}

fn content_types() -> String {
    const VENDOR: &str = "application/vnd.openxmlformats";
    let word = |part: &str, kind: &str| {
        format!(
            r#"<Override PartName="/word/{part}.xml" ContentType="{VENDOR}-officedocument.wordprocessingml.{kind}+xml"/>"#
        )
    };
    format!(
        r#"<Types xmlns="{SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="{VENDOR}-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/><Override PartName="/docProps/core.xml" ContentType="{VENDOR}-package.core-properties+xml"/>{}{}</Types>"#,
        word("document", "document.main"),
        PARTS.map(|part| word(part, part)).concat()
    )
}

fn relationships<const N: usize>(all: [(&str, String, String); N]) -> String {
    let all = all.map(|(id, kind, target)| {
        format!(r#"<Relationship Id="{id}" Type="{kind}" Target="{target}"/>"#)
    });
    format!(
        r#"<Relationships xmlns="{SCHEMAS}/package/2006/relationships">{}</Relationships>"#,
        all.concat()
    )
}

fn styles() -> String {
    let heading = |(level, size): (u8, u8)| {
        format!(
            r#"<w:style w:type="paragraph" w:styleId="Heading{level}"><w:name w:val="heading {level}"/><w:basedOn w:val="Normal"/><w:next w:val="BodyText"/><w:qFormat/><w:pPr><w:keepNext/><w:spacing w:before="320" w:after="140"/><w:outlineLvl w:val="{}"/></w:pPr><w:rPr><w:b/><w:sz w:val="{size}"/></w:rPr></w:style>"#,
            level - 1
        )
    };
    include_str!("styles.xml").to_owned()
        + &(1..).zip([32, 28, 24, 24, 24, 24]).map(heading).collect::<String>()
}

/// A definition for each list, so that each counts from its own start.
fn numbering(lists: &[(usize, Option<u64>)]) -> String {
    let definition = |(id, (level, start)): (usize, &(usize, Option<u64>))| {
        let (format, text) =
            start.map_or(("bullet", "•".into()), |_| ("decimal", format!("%{}.", level + 1)));
        format!(
            r#"<w:abstractNum w:abstractNumId="{id}"><w:lvl w:ilvl="{level}"><w:start w:val="{}"/><w:numFmt w:val="{format}"/><w:lvlText w:val="{text}"/><w:pPr><w:ind w:left="{}" w:hanging="360"/></w:pPr></w:lvl></w:abstractNum>"#,
            start.unwrap_or(1),
            720 * (level + 1)
        )
    };
    let instance = |id| format!(r#"<w:num w:numId="{id}"><w:abstractNumId w:val="{id}"/></w:num>"#);
    (1..).zip(lists).map(definition).chain((1..=lists.len()).map(instance)).collect()
}

fn footnotes(footnotes: &[String]) -> String {
    let rule = |(id, kind)| {
        format!(
            r#"<w:footnote w:type="{kind}" w:id="{id}"><w:p><w:r><w:{kind}/></w:r></w:p></w:footnote>"#
        )
    };
    let footnote =
        |(id, xml): (usize, &String)| format!(r#"<w:footnote w:id="{id}">{xml}</w:footnote>"#);
    [(-1, "separator"), (0, "continuationSeparator")].map(rule).concat()
        + &(1..).zip(footnotes).map(footnote).collect::<String>()
}
