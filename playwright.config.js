import { defineConfig } from "@playwright/test";

export default defineConfig({
  testDir: "e2e",
  // One at a time: the tests with real key presses share a keyboard and a clipboard.
  workers: 1,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
});
