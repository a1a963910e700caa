// Steps that the tests of several services share.
import { randomUUID } from "node:crypto";
import { button, expect } from "../support/index.js";

export const connect = (app, provider, fields) => app.send("services", "Connect", { provider, fields });

export const send = (app, to, content, id = "", name = id) => app.send("services", "SendTo", { to, content, target: { id, name }, attempt: randomUUID() });

/** Oldest first. */
export const outbox = async (app) => (await app.request("local", "getAll", { between: ["outbox/", "outbox0"] })).map((json) => JSON.parse(json));

export const expectStages = (app, stages, timeout) => expect.poll(async () => (await outbox(app)).map(({ stage }) => stage), { timeout }).toEqual(stages);

/** Waits until the newest send has been tried and held back. Returns it. */
export async function heldBack(app) {
  await expect.poll(async () => (await outbox(app)).at(-1)?.tries).toBeGreaterThan(0);
  return (await outbox(app)).at(-1);
}

export const retry = (app, { id }) => app.send("services", "RetrySend", { id });

export const rows = (page, name) => page.getByRole("list", { name, exact: true }).getByRole("listitem");

/** Fills in a service's dialog in Settings, and submits it. Returns the service's row. */
export async function connectInSettings(page, name, fields) {
  const row = page.getByRole("group", { name, exact: true });
  const dialog = page.getByRole("dialog");
  if (!(await dialog.isVisible())) await button(row, "Connect").click();
  for (const [label, value] of Object.entries(fields)) await dialog.getByLabel(label).fill(value);
  await button(dialog, "Connect").click();
  return row;
}
