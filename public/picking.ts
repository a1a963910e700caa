// The files that the user picks or drops, folders included.

export function pick(accept: string, choice: "file" | "files" | "folder"): Promise<File[]> {
  const input = Object.assign(document.createElement("input"), { type: "file", accept, multiple: choice === "files", webkitdirectory: choice === "folder" });
  input.click();
  return new Promise((resolve) => (input.onchange = input.oncancel = () => resolve([...(input.files ?? [])])));
}

/** The drop's items can be read only during its event. */
export async function dropped(data: DataTransfer): Promise<File[]> {
  const items = [...data.items].filter((item) => item.kind === "file").map((item) => [item.webkitGetAsEntry(), item.getAsFile()] as const);
  const files = await Promise.all(items.map(([entry, file]) => (entry?.isDirectory ? filesIn(entry) : (file ?? []))));
  return files.flat();
}

async function filesIn(entry: FileSystemEntry): Promise<File[]> {
  if (entry.isFile) return [await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject))];
  const [reader, files] = [(entry as FileSystemDirectoryEntry).createReader(), [] as File[]];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return files;
    for (const inner of batch) files.push(...(await filesIn(inner)));
  }
}
