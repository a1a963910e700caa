import { demand } from "./ask";
import { openFrame } from "./frame";

export async function startCiting(): Promise<void> {
  openFrame({ ticket: await demand<string>("StartCiting"), title: "Cite a source" });
}
