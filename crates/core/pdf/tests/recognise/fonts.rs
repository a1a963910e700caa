//! From a font's codes to text.

use crate::sample::Sample;

#[test]
fn each_kind_of_font_gives_its_text() {
    let chinese = "/Subtype/Type0/DescendantFonts[<</CIDSystemInfo<</Ordering(GB1)>>>>]";
    for (font, shown, expected) in [
        ("", "[(T)80(idal)-300(gates)] TJ", "Tidal gates"),
        ("/Encoding/WinAnsiEncoding", r"(Caf\351 eels) Tj", "Café eels"),
        ("/Encoding<</Differences[1/f_i/uni00E9/a.sc]>>", r"(\1sh \2t\3ng) Tj", "fish étang"),
        ("/BaseFont/CMR10", r"(\14sh \17y) Tj", "fish ffly"),
        ("/BaseFont/CMR10", r"[(Mart\23)520(\20nez)] TJ", "Martínez"),
        ("", "(T) Tj /G 12.8 Tf (IDAL ) Tj /G 16 Tf (G) Tj /G 12.8 Tf (ATES) Tj", "TIDAL GATES"),
        (&format!("{chinese}/Encoding/GBK-EUC-H"), "<D6D0CEC4> Tj", "中文"),
        (&format!("{chinese}/Encoding/UniGB-UCS2-H"), "<4E2D6587> Tj", "中文"),
    ] {
        let content = format!("BT /G 16 Tf 50 700 Td {shown} ET");
        let found = Sample::drawing(&content, vec![format!("<<{font}>>").into()]).read();
        assert_eq!(found.opening, expected);
    }
}
