// Reads an example's package.json. It may be half edited, so a wrong value becomes a problem to show, and a default.
import path from "node:path";
import { readJson } from "../../scripts/workspace.mjs";
import type { Variant } from "../app/api.ts";

export interface LocalVariant extends Variant {
  env: Record<string, unknown>;
}

export interface ExampleManifest {
  title: string;
  group: string;
  order: number;
  description: string;
  chain: string | undefined;
  variants: [LocalVariant, ...LocalVariant[]];
  /** Ranges, by package name. */
  devDependencies: Record<string, string>;
  problems: string[];
}

interface Kinds {
  "a string": string;
  "a number": number;
  "true or false": boolean;
  "an object": Record<string, unknown>;
  "an array": unknown[];
}

const IS_KIND: Record<keyof Kinds, (value: unknown) => boolean> = {
  "a string": (value) => typeof value === "string",
  "a number": (value) => typeof value === "number",
  "true or false": (value) => typeof value === "boolean",
  "an object": (value) => typeof value === "object" && value !== null && !Array.isArray(value),
  "an array": Array.isArray,
};

export function readManifest(dir: string): ExampleManifest {
  const id = path.basename(dir);
  const problems: string[] = [];
  const complain = (text: string): void => void problems.push(`examples/${id}/package.json: ${text}`);

  function optional<Kind extends keyof Kinds>(value: unknown, kind: Kind, key: string): Kinds[Kind] | undefined {
    if (IS_KIND[kind](value)) return value as Kinds[Kind];
    if (value !== undefined) complain(`${key} must be ${kind}, but it is ${JSON.stringify(value)}.`);
    return undefined;
  }

  const ids = new Set<string>();
  function readVariant(value: unknown, index: number): LocalVariant {
    const key = `gallery.variants[${index}]`;
    const { label: written, env, fails } = optional(value, "an object", key) ?? {};
    const given = typeof written === "string" ? written.trim() : "";
    if (!given) complain(`${key} has no label. Add one, such as "label": "Extracted".`);
    const label = given || `Variant ${index + 1}`;
    // The id is part of a link, and the name of a folder in the static site.
    let slug = label.toLowerCase().replace(/[^\p{L}\p{N}_]+/gu, "-");
    if (ids.has(slug)) complain(`${key} has the same label as an earlier variant. Give each its own.`);
    while (ids.has(slug)) slug += `-${index + 1}`;
    ids.add(slug);
    return {
      id: slug,
      label,
      env: optional(env, "an object", `${key}.env`) ?? {},
      fails: optional(fails, "true or false", `${key}.fails`) ?? false,
    };
  }

  let manifest: Record<string, unknown> = {};
  try {
    manifest = optional(readJson<unknown>(path.join(dir, "package.json")), "an object", "The content") ?? {};
  } catch (error) {
    complain(error instanceof SyntaxError ? error.message : "The file is missing, or cannot be read.");
  }
  const gallery = optional(manifest.gallery, "an object", "gallery") ?? {};
  const [first = { label: "Default" }, ...more] = optional(gallery.variants, "an array", "gallery.variants") ?? [];
  const ranges = Object.entries(optional(manifest.devDependencies, "an object", "devDependencies") ?? {});
  return {
    title: optional(gallery.title, "a string", "gallery.title") ?? id,
    group: optional(gallery.group, "a string", "gallery.group") ?? "More",
    order: optional(gallery.order, "a number", "gallery.order") ?? Number.MAX_SAFE_INTEGER,
    description: optional(manifest.description, "a string", "description") ?? "",
    chain: optional(gallery.chain, "a string", "gallery.chain"),
    variants: [readVariant(first, 0), ...more.map((variant, index) => readVariant(variant, index + 1))],
    devDependencies: Object.fromEntries(ranges.map(([name, range]) => [name, String(range)])),
    problems,
  };
}
