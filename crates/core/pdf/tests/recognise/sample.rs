//! Writes small PDFs.

use sidenote_model::exchange::PdfClues;

pub const TITLE: &str = "Eel passage at tidal gates";
const PROSE: &str = "glass eels wait for slack water before they try to pass the gate";

/// The font `/F` reads a string as UTF-16. `/G` and `/X` are the first of `objects`.
#[derive(Default)]
pub struct Sample {
    pub pages: Vec<String>,
    pub info: String,
    /// Numbered from 6.
    pub objects: Vec<Vec<u8>>,
    pub catalog: String,
    pub trailer: String,
}

impl Sample {
    /// Each line is `size y text`, with `y` from the top, and `^` before a final superscript.
    /// Pages are separated by `---`, and each gets a paragraph of prose.
    pub fn layout(layout: &str) -> Self {
        let line = |line: &str| {
            let [size, y, text] = line.trim().splitn(3, ' ').collect::<Vec<_>>()[..] else {
                return String::new();
            };
            let (text, raised) = text.split_once('^').unwrap_or((text, ""));
            let (y, text, raised) = (800 - y.parse::<i32>().unwrap(), hex(text), hex(raised));
            format!("BT /F {size} Tf 50 {y} Td <{text}> Tj /F 7 Tf 5 Ts <{raised}> Tj 0 Ts ET\n")
        };
        let prose: String =
            (0..6).map(|row| line(&format!("10 {} {PROSE}", 400 + 12 * row))).collect();
        let page = |page: &str| page.lines().map(line).collect::<String>() + &prose;
        Self { pages: layout.split("---").map(page).collect(), ..Self::default() }
    }

    pub fn drawing(content: &str, objects: Vec<Vec<u8>>) -> Self {
        Self { pages: vec![content.into()], objects, ..Self::default() }
    }

    pub fn read(&self) -> PdfClues {
        sidenote_pdf::read(&self.bytes()).unwrap()
    }

    pub fn bytes(&self) -> Vec<u8> {
        self.encrypted_bytes(|_, content| content.into())
    }

    /// `encrypt` gets the number and the content of each stream.
    pub fn encrypted_bytes(&self, encrypt: impl Fn(usize, &[u8]) -> Vec<u8>) -> Vec<u8> {
        let number = |page: usize| 6 + self.objects.len() + 2 * page;
        let kids: String =
            (0..self.pages.len()).map(|page| format!("{} 0 R ", number(page))).collect();
        let mut objects: Vec<Vec<u8>> = vec![
            format!("<</Type/Catalog/Pages 2 0 R{}>>", self.catalog).into(),
            format!(
                "<</Type/Pages/Kids[{kids}]/MediaBox[0 0 600 800]\
                 /Resources<</Font<</F 4 0 R/G 6 0 R>>/XObject<</X 6 0 R>>>>>>"
            )
            .into(),
            format!("<<{}>>", self.info).into(),
            "<</Subtype/Type0/Encoding/Identity-H/ToUnicode 5 0 R/DescendantFonts[<</DW 500>>]>>"
                .into(),
            stream("", &encrypt(5, b"1 beginbfrange <0000> <FFFF> <0000> endbfrange")),
        ];
        objects.extend(self.objects.iter().cloned());
        for (page, content) in self.pages.iter().enumerate() {
            let contents = number(page) + 1;
            objects.push(format!("<</Type/Page/Parent 2 0 R/Contents {contents} 0 R>>").into());
            objects.push(stream("", &encrypt(contents, content.as_bytes())));
        }
        let (mut file, size) = (b"%PDF-1.5\n".to_vec(), objects.len() + 1);
        let mut table = format!("xref\n0 {size}\n0000000000 65535 f \n");
        for (number, object) in (1..).zip(objects) {
            table += &format!("{:010} 00000 n \n", file.len());
            file.extend([format!("{number} 0 obj\n").as_bytes(), &object, b"\nendobj\n"].concat());
        }
        let trailer = format!("<</Size {size}/Root 1 0 R/Info 3 0 R{}>>", self.trailer);
        file.extend(
            format!("{table}trailer\n{trailer}\nstartxref\n{}\n%%EOF\n", file.len()).bytes(),
        );
        file
    }
}

pub fn stream(entries: &str, data: &[u8]) -> Vec<u8> {
    [format!("<<{entries}/Length {}>>\nstream\n", data.len()).as_bytes(), data, b"\nendstream"]
        .concat()
}

pub fn hex(text: &str) -> String {
    text.encode_utf16().map(|unit| format!("{unit:04X}")).collect()
}
