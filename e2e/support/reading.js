// Selecting text on a web page as a user does, and seeing what is painted there.
import { expect } from "@playwright/test";

/** Drags the mouse over the `nth` place where `words` stand within one text node. */
export async function select(page, words, nth = 0) {
  await page.bringToFront();
  const { from, to } = await endsOf(page, words, nth);
  await drag(page, from, to);
}

export async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 3 });
  await page.mouse.up();
}

export async function clickOn(page, words) {
  const { from } = await endsOf(page, words, 0);
  await page.mouse.click(from[0] + 8, from[1]);
}

const endsOf = (page, words, nth) =>
  page.evaluate(
    ([words, nth]) => {
      const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
      for (let node; (node = walker.nextNode()); ) {
        for (let at = node.data.indexOf(words); at >= 0; at = node.data.indexOf(words, at + 1)) {
          if (nth-- > 0) continue;
          node.parentElement.scrollIntoView({ block: "nearest" });
          const range = new Range();
          range.setStart(node, at);
          range.setEnd(node, at + words.length);
          const lines = [...range.getClientRects()];
          const middle = (line) => line.top + line.height / 2;
          return { from: [lines[0].left + 1, middle(lines[0])], to: [lines.at(-1).right - 1, middle(lines.at(-1))] };
        }
      }
      throw new Error(`"${words}" is not on the page`);
    },
    [words, nth],
  );

export const toolbar = (page) => page.getByRole("toolbar", { name: "Sidenote" });

export async function highlight(page, words, color = "yellow", nth = 0) {
  await select(page, words, nth);
  await toolbar(page).getByRole("button", { name: `Highlight in ${color}` }).click();
}

/** Polls the words that are painted in a colour. */
export const painted = (page, color = "yellow") =>
  expect.poll(() => page.evaluate((name) => [...(CSS.highlights.get(name) ?? [])].map(String), `sidenote-${color}`), { timeout: 15_000 });

/** The extension frame that `open` makes the page show. */
export async function frameOpenedBy(page, open) {
  const earlier = page.frames();
  await open();
  const fresh = () => page.frames().find((frame) => !earlier.includes(frame) && frame.url().includes("/frame.html"));
  await expect.poll(fresh, { timeout: 15_000 }).toBeTruthy();
  return fresh();
}
