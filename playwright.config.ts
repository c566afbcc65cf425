import { defineConfig } from "@playwright/test";

export default defineConfig({
  testDir: "tests/browser",
  forbidOnly: true,
  fullyParallel: true,
  workers: 2,
  // No test is timed; these only end one that hangs.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  reporter: "dot",
  use: {
    viewport: { width: 1366, height: 768 },
    launchOptions: {
      executablePath: process.env.CHROMIUM,
      args: ["--disable-background-networking", "--disable-quic", "--disable-gpu"],
    },
  },
});
