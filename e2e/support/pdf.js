// Small PDFs written by hand, and a second reader to check Sidenote's.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

/**
 * Each page is { lines, annotations, drawing }, and each line [text, x, y, size]. In annotations and
 * in `catalog`, `@2` stands for a reference to the second page.
 */
export function makePdf(pages, catalog = "") {
  const reference = (number) => `${2 + 2 * number} 0 R`;
  const objects = [
    `<< /Type /Catalog /Pages 2 0 R ${catalog} >>`,
    `<< /Type /Pages /Count ${pages.length} /Kids [${pages.map((_, index) => reference(index + 1)).join(" ")}] >>`,
    "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>",
  ];
  const extras = [];
  const indirect = (object) => `${3 + 2 * pages.length + extras.push(object)} 0 R`;
  for (const { lines = [], annotations = [], drawing = "" } of pages) {
    const content = drawing + lines.map(([text, x, y, size = 11]) => `\nBT /F ${size} Tf ${x} ${y} Td (${text.replace(/[()\\]/g, "\\$&")}) Tj ET`).join("");
    const own = annotations.map((entries) => indirect(`<< /Type /Annot ${entries} >>`)).join(" ");
    objects.push(`<< /Type /Page /Parent 2 0 R /MediaBox [0 0 500 400] /Resources << /Font << /F 3 0 R >> >> /Annots [${own}] /Contents ${objects.length + 2} 0 R >>`);
    objects.push(`<< /Length ${content.length} >>\nstream\n${content}\nendstream`);
  }
  // An outline's entries must be objects of their own.
  objects[0] = objects[0].replace(/\{(.*?)\}/g, (_, entries) => indirect(`<< ${entries} >>`));
  let file = "%PDF-1.7\n";
  const offsets = [...objects, ...extras].map((object, index) => {
    const offset = file.length;
    file += `${index + 1} 0 obj\n${object.replace(/@(\d+)/g, (_, number) => reference(Number(number)))}\nendobj\n`;
    return `${String(offset).padStart(10, "0")} 00000 n \n`;
  });
  const size = offsets.length + 1;
  return Buffer.from(`${file}xref\n0 ${size}\n0000000000 65535 f \n${offsets.join("")}trailer\n<< /Size ${size} /Root 1 0 R >>\nstartxref\n${file.length}\n%%EOF\n`, "latin1");
}

const numbered = (number, lines, more) => ({ lines: [...lines, [`Fen Letters 8 | ${number}`, 60, 20, 9]], ...more });

export const SLACK = "Glass eels wait for slack water.";

/** Pages 101 to 104 of a journal, with a citation link, an outline, a figure and a script. */
export const paper = ({ title = "Tidal gates and eels", doi = "10.5555/gates", stamp, annotations = [] } = {}) =>
  makePdf(
    [
      numbered(101, [
        [title, 60, 330, 20],
        ["Bisi Okoro and Li Wen", 60, 305, 12],
        ...(doi ? [[`doi:${doi}`, 60, 285, 9]] : []),
        [SLACK, 60, 240],
        ["Salinity matters [1] and so do cameras [2].", 60, 226],
        ["Most of them begin their long upstream migra-", 60, 100],
      ], {
        annotations: [
          "/Subtype /Link /Border [0 0 0] /Rect [137 223 152 236] /Dest [@4 /XYZ 55 312 null]",
          "/Subtype /Link /Border [0 0 0] /Rect [250 223 265 236] /Dest [@4 /XYZ 55 283 null]",
          ...annotations,
        ],
      }),
      numbered(102, [["tion in the spring of the year.", 60, 300], ["Elvers climb the culvert at night.", 60, 286]], { drawing: "q 0 0.4 0.8 rg 100 120 200 100 re f Q" }),
      numbered(103, [["Zostera beds shelter the survivors.", 60, 300], ...(stamp ? [[stamp, 60, 250]] : [])]),
      numbered(104, [
        ["References", 60, 330, 14],
        ["[1] Moller, B. (2018). Salinity behind flap", 60, 300],
        ["gates. Fen Letters 8.", 78, 287],
        ["[2] Wen, B. (2022). Counting elvers with cameras. Fen Letters 8.", 60, 272],
      ]),
    ],
    "/Outlines << /First {/Title (Shelter) /Dest [@3 /XYZ 0 400 null]} >> /OpenAction << /S /JavaScript /JS (app.alert\\(1\\)) >>",
  );

export const scan = () => makePdf([{ drawing: "0.3 g 60 100 300 200 re f" }]);

function withMutool(bytes, run) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "sidenote-"));
  try {
    fs.writeFileSync(`${folder}/in.pdf`, bytes);
    return run((...words) => execFileSync("mutool", words, { cwd: folder, stdio: "pipe" }).toString(), folder);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

export const locked = (bytes, password) =>
  withMutool(bytes, (mutool, folder) => (mutool("clean", "-E", "aes-128", "-U", password, "-O", "owner", "in.pdf", "out.pdf"), fs.readFileSync(`${folder}/out.pdf`)));

/** As MuPDF reads them: [page, subtype, comment], without links and pop-ups. */
export function annotationsIn(bytes, password = "") {
  const script = `var file = new PDFDocument("in.pdf"); file.authenticatePassword(${JSON.stringify(password)});
    for (var page = 0; page < file.countPages(); page++) file.loadPage(page).getAnnotations().forEach(function (one) {
      print(JSON.stringify([page + 1, one.getType(), one.getContents()]));
    });`;
  const lines = withMutool(bytes, (mutool, folder) => (fs.writeFileSync(`${folder}/list.js`, script), mutool("run", "list.js")));
  return lines.split("\n").filter(Boolean).map((line) => JSON.parse(line)).filter(([, subtype]) => subtype !== "Popup");
}
