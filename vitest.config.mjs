import os from "node:os";
import { defaultExclude, defineConfig } from "vitest/config";

/** These load users' configs and plugins into the process, or start servers, so each file gets a process of its own. */
const STATEFUL =
  "{packages/babel-loader,packages/postcss-loader,packages/ts-loader,packages/loader-test,checks,gallery}/test/**/*.test.ts";

export default defineConfig({
  test: {
    globalSetup: ["packages/loader-test/test/shared-chromium.ts"],
    setupFiles: ["packages/loader-test/test/own-temporary-folder.ts", "packages/loader-test/test/clean-up.ts"],
    // vitest would keep one core free.
    maxWorkers: os.availableParallelism(),
    reporters: ["dot"],
    silent: "passed-only",
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Built packages load through Node itself, as they do for users.
    server: { deps: { external: [/packages[\\/].+[\\/]dist[\\/]/] } },
    projects: [
      { extends: true, test: { name: "alone", include: [STATEFUL] } },
      // The rest share processes, in which the bundlers are loaded and optimised once.
      {
        extends: true,
        test: {
          name: "shared",
          include: ["{packages/*,integration}/test/**/*.test.ts"],
          exclude: [...defaultExclude, STATEFUL],
          isolate: false,
        },
      },
    ],
  },
});
