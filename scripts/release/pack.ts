import path from "node:path";
import { parseArgs } from "node:util";
import { root } from "../workspace.mjs";
import { allReleases, releasesNamed } from "./releases.ts";
import { packReleases } from "./tarballs.ts";

const { values, positionals } = parseArgs({ allowPositionals: true, options: { to: { type: "string" } } });
const releases =
  positionals.length > 0
    ? releasesNamed([...new Set(positionals)])
    : allReleases().filter(({ major }) => major === undefined);
console.log(packReleases(releases, path.resolve(values.to ?? path.join(root, "tarballs"))).join("\n"));
