import { defineConfig } from "@playwright/test";

export default defineConfig({
  testDir: "e2e",
  fullyParallel: true,
  // A test spends much of its time waiting for its browser.
  workers: "100%",
  projects: [
    // The tests with real key presses share a keyboard and a clipboard.
    { name: "desktop", grep: /@desktop/, workers: 1 },
    { name: "headless", grepInvert: /@desktop/ },
  ],
  timeout: 90_000,
  expect: { timeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
});
