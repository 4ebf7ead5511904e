import os from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{packages/*,checks,gallery,integration}/test/**/*.test.ts"],
    setupFiles: ["packages/loader-test/test/clean-up.ts"],
    // vitest would keep one core free.
    maxWorkers: os.availableParallelism(),
    reporters: [["default", { summary: false }]],
    silent: "passed-only",
    slowTestThreshold: Infinity,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Built packages load through Node itself, as they do for users.
    server: { deps: { external: [/packages[\\/].+[\\/]dist[\\/]/] } },
  },
});
