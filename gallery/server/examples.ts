// Reads the folders of examples/.
import fs from "node:fs";
import path from "node:path";
import { readJson } from "../../scripts/workspace.mjs";
import type { Example, Variant } from "../app/api.ts";

interface ExampleManifest {
  description?: string;
  devDependencies?: Record<string, string>;
  gallery?: {
    title?: string;
    group?: string;
    order?: number;
    chain?: string;
    excerpt?: string[];
    variants?: { label: string; env?: object }[];
  };
}

/** What the page is told about an example, and what only the server needs. */
export interface LocalExample extends Omit<Example, "variants"> {
  dir: string;
  order: number;
  excerpt: string[];
  variants: (Variant & { env?: object })[];
}

export const isGenerated = (name: string): boolean => name === "node_modules" || name === "dist";

function readExample(examplesDir: string, id: string): LocalExample {
  const dir = path.join(examplesDir, id);
  let manifest: ExampleManifest = {};
  try {
    manifest = readJson<ExampleManifest>(path.join(dir, "package.json"));
  } catch {
    // The example stays listed while its manifest is being edited, and its build reports the fault.
  }
  const { gallery = {}, description = "", devDependencies = {} } = manifest;
  const { title = id, group = "More", order = Number.MAX_SAFE_INTEGER, chain, excerpt = ["rules"] } = gallery;
  const variants = gallery.variants?.length ? gallery.variants : [{ label: "Default" }];
  return {
    id,
    dir,
    title,
    group,
    order,
    description,
    chain,
    excerpt,
    packages: Object.keys(devDependencies).filter((name) => name.startsWith("@loadwright/")),
    variants: variants.map(({ label, env }) => ({ id: label.toLowerCase().replace(/[\s/#]+/g, "-"), label, env })),
  };
}

export function readExamples(examplesDir: string): LocalExample[] {
  return fs
    .readdirSync(examplesDir)
    .filter((id) => fs.existsSync(path.join(examplesDir, id, "webpack.config.js")))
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
