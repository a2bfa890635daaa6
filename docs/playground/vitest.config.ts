import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    // The files build the site into the same folder.
    fileParallelism: false,
    testTimeout: 60_000,
    // The first run on a machine may have to install Chromium.
    hookTimeout: 600_000,
    expect: { poll: { timeout: 20_000 } },
  },
});
