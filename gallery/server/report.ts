import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import type { Report, Source } from "../app/api.ts";
import type { ExampleBuild } from "./builds.ts";
import { envOf } from "./compile.ts";
import { isEditable } from "./edits.ts";
import { CONFIG_FILE, sourceFiles } from "./examples.ts";
import { installList } from "./install-list.ts";
import { previewOf } from "./preview.ts";
import { standaloneConfig } from "./standalone-config.ts";

/** Everything that the page shows about one build. */
export async function reportOf(build: ExampleBuild): Promise<Report> {
  const { example, job, edited, files, chains, errors, warnings, version } = build;
  const read = (name: string): Buffer => fs.readFileSync(path.join(job.dir, name));
  const sources = sourceFiles(job.dir).map((name): Source => {
    const bytes = read(name);
    const editable = isEditable(name, bytes);
    const content: Source["content"] = editable
      ? { kind: "text", size: bytes.length, text: bytes.toString() }
      : previewOf(bytes, name);
    return { name, content, editable, edited: edited.includes(name) };
  });
  const config = await standaloneConfig(read(CONFIG_FILE).toString(), envOf(job));
  return {
    version,
    errors,
    warnings,
    chains,
    config,
    install: installList(example, job.bundler, config),
    sources,
    emitted: [...files]
      .map(([name, bytes]) => ({ name, size: bytes.length, gzipSize: gzipSync(bytes).length }))
      .sort((a, b) => b.size - a.size),
  };
}
