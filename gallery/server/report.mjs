import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { configExcerpt } from "./config-excerpt.mjs";
import { sourceFiles } from "./examples.mjs";
import { previewOf } from "./preview.mjs";

/** Everything that the page shows about one build: the `Report` of app/api.ts. */
export function reportOf({ example, files, chains, errors, warnings, version }) {
  const read = (name) => fs.readFileSync(path.join(example.dir, name));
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
