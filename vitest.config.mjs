import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{packages/*,checks,gallery,integration}/test/**/*.test.ts"],
    setupFiles: ["packages/loader-test/test/clean-up.ts"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Built packages load through Node itself, as they do for users.
    server: { deps: { external: [/packages[\\/].+[\\/]dist[\\/]/] } },
  },
});
