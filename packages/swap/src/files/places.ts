import { parse as parseYaml } from "yaml";
import { SwapError } from "../swap-error.ts";
import { removeFromJson, setInJson } from "./json-text.ts";
import type { Texts } from "./texts.ts";
import { removeFromYaml, setInYaml } from "./yaml-text.ts";

/** Where a value is in a JSON or YAML file of the project. */
export interface Place {
  file: string;
  keys: string[];
}

const isYaml = (file: string): boolean => file.endsWith(".yaml");

export function idOf({ file, keys }: Place): string {
  return JSON.stringify([file, ...keys]);
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function parseFile(file: string, text: string): unknown {
  try {
    return isYaml(file) ? parseYaml(text) : JSON.parse(text.replace(/^\uFEFF/, ""));
  } catch (error) {
    throw new SwapError(`${file} cannot be read: ${(error as Error).message}`);
  }
}

export function valueAt(texts: Texts, { file, keys }: Place): unknown {
  const text = texts[file];
  const content = text ? parseFile(file, text) : undefined;
  return keys.reduce((value, key) => (isObject(value) ? value[key] : undefined), content);
}

/** Sets or removes a value, and keeps the formatting around it. */
export function withValue(texts: Texts, { file, keys }: Place, value: string | boolean | undefined): Texts {
  const [set, remove] = isYaml(file) ? [setInYaml, removeFromYaml] : [setInJson, removeFromJson];
  const text = texts[file] ?? "";
  if (text === "" && !isYaml(file)) return texts;
  return { ...texts, [file]: (value === undefined ? remove(text, keys) : set(text, keys, value)) || null };
}
