// Giving Sidenote a file, as a user does.
import { button, chooseFromMenu, expect } from "./index.js";

export const pickBackup = (page, text) =>
  page.getByRole("region", { name: "Backup" }).locator("input[type=file]").setInputFiles({ name: "backup.json", mimeType: "application/json", buffer: Buffer.from(text) });

export async function pickImport(library, text, name = "library.txt") {
  await chooseFromMenu(library, "Add", "Import a file");
  await library.getByRole("dialog").locator("input[type=file]").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
}

export async function importText(library, text) {
  await pickImport(library, text);
  await button(library, /^Import [\d,]+ source/).click();
  await expect(library.getByText(/^Imported [\d,]+ source/)).toBeVisible({ timeout: 60_000 });
}
