import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import type { Report } from "../app/api.ts";
import type { ExampleBuild } from "./builds.ts";
import { configExcerpt } from "./config-excerpt.ts";
import { sourceFiles } from "./examples.ts";
import { previewOf } from "./preview.ts";

/** Everything that the page shows about one build. */
export function reportOf({ example, files, chains, errors, warnings, version }: ExampleBuild): Report {
  const read = (name: string): Buffer => fs.readFileSync(path.join(example.dir, name));
  return {
    version,
    errors,
    warnings,
    chains,
    rule: configExcerpt(read("webpack.config.js").toString(), example.excerpt),
    sources: sourceFiles(example.dir).map((name) => ({ name, content: previewOf(read(name), name) })),
    emitted: [...files]
      .map(([name, bytes]) => ({ name, size: bytes.length, gzipSize: gzipSync(bytes).length }))
      .sort((a, b) => b.size - a.size),
  };
}
