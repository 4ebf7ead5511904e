// Reads the folders of examples/.
import { isUtf8 } from "node:buffer";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { SCOPE, type Example } from "../app/api.ts";
import { wordsOf } from "../app/search.ts";
import { readManifest, type ExampleManifest } from "./example-manifest.ts";

export const EXAMPLES_DIR = fileURLToPath(new URL("../../examples", import.meta.url));
export const CONFIG_FILE = "webpack.config.js";

export interface LocalExample extends ExampleManifest {
  id: string;
  dir: string;
  packages: string[];
}

export const isGenerated = (name: string): boolean => name === "node_modules" || name === "dist";

function readExample(examplesDir: string, id: string): LocalExample {
  const dir = path.join(examplesDir, id);
  const manifest = readManifest(dir);
  const packages = Object.keys(manifest.devDependencies).filter((name) => name.startsWith(SCOPE));
  return { ...manifest, id, dir, packages };
}

export function readExamples(examplesDir: string): LocalExample[] {
  return fs
    .readdirSync(examplesDir)
    .filter((id) => fs.existsSync(path.join(examplesDir, id, CONFIG_FILE)))
    .map((id) => readExample(examplesDir, id))
    .sort((a, b) => a.order - b.order);
}

/** The relative paths of an example's files, with its configuration last. */
export function sourceFiles(dir: string, prefix = ""): string[] {
  const entries = fs.readdirSync(dir, { withFileTypes: true });
  const folders = entries.filter((entry) => entry.isDirectory() && !isGenerated(entry.name));
  const nested = folders.flatMap(({ name }) => sourceFiles(path.join(dir, name), `${prefix}${name}/`));
  const own = entries.filter((entry) => entry.isFile()).map(({ name }) => prefix + name);
  return prefix ? [...own, ...nested] : [...nested, ...own];
}

/** The texts of an example's files, by name. A file that is deleted meanwhile ends the list. */
function textsOf(dir: string): Map<string, string> {
  const texts = new Map<string, string>();
  try {
    for (const name of sourceFiles(dir)) {
      const bytes = fs.readFileSync(path.join(dir, name));
      texts.set(name, isUtf8(bytes) ? bytes.toString() : "");
    }
  } catch {
    // The watcher announces the change, and the page asks again.
  }
  return texts;
}

/** What the page is told about an example. */
export function catalogEntry(example: LocalExample): Example {
  const { id, title, group, description, packages, chain, problems } = example;
  const variants = example.variants.map(({ env: _env, ...variant }) => variant) as Example["variants"];
  const texts = textsOf(example.dir);
  const labels = variants.map(({ label }) => label);
  const config = texts.get(CONFIG_FILE) ?? "";
  const words = {
    main: wordsOf(id, title, group, description, config, ...labels, ...packages, ...texts.keys()),
    other: wordsOf(...texts.values()),
  };
  return { id, title, group, description, packages, chain, problems, variants, words };
}
