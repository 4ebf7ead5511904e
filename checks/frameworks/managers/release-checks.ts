import assert from "node:assert/strict";
import { allReleases } from "../../../scripts/release/releases.ts";
import type { Check } from "../check.ts";
import { run } from "../command.ts";
import { flagsFor, publishCommand } from "./registry.ts";

export function releaseChecks(dir: string, url: string): Check[] {
  return [
    {
      title: "no major named gives the plain package, and a major its own",
      async run() {
        for (const { packageName, major, version } of allReleases().filter(({ name }) => name === "css-loader")) {
          const spec = major === undefined ? packageName : `${packageName}@${major}`;
          const answer = await run(dir, ["npm", "view", spec, "version", "--loglevel=silent", ...flagsFor(url)]);
          assert.equal(answer.trim(), version);
        }
      },
    },
    {
      title: "publishing again publishes nothing",
      run: async () => assert.match(await run(dir, publishCommand(url)), /has every version already/),
    },
  ];
}
