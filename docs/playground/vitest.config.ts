import { defineConfig } from "vitest/config";

export default defineConfig({
  // The first run on a machine may have to install Chromium.
  test: { testTimeout: 60_000, hookTimeout: 600_000, expect: { poll: { timeout: 20_000 } } },
});
