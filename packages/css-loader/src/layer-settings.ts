import { inspect } from "node:util";
import { callOption, Diagnostic } from "@loadwright/loader-kit";
import { optionsSchema, type LayerCondition } from "./options.ts";

/** The layer that the `layers` option gives a file. */
export interface FileLayer {
  name: string;
  /** The statement that puts all the option's layers in order. */
  order: string;
}

const LAYER_NAME = /^(?:-?[a-z_]|--)[\w-]*$/i;
const CSS_WIDE_KEYWORD = /^(?:initial|inherit|unset|revert|revert-layer)$/i;

function isCondition(value: unknown): boolean {
  if (Array.isArray(value)) return value.every(isCondition);
  return value instanceof RegExp || ["boolean", "string", "function"].includes(typeof value);
}

function checkLayer(name: string, condition: unknown, earlier: readonly string[]): void {
  const fail = (reason: string): never => {
    throw new Diagnostic(`${optionsSchema.packageName}: ${reason}`);
  };
  if (!name.split(".").every((part) => LAYER_NAME.test(part) && !CSS_WIDE_KEYWORD.test(part))) {
    fail(
      `"layers" has the key ${inspect(name)}, which cannot name a layer. Use ASCII names such as "app" or "app.base".`,
    );
  }
  const parent = earlier.find((one) => name.startsWith(`${one}.`));
  if (parent)
    fail(
      `"layers" has "${name}" after "${parent}", but a layer always wins over those inside it. Put "${name}" first.`,
    );
  if (!isCondition(condition)) {
    fail(
      `"layers.${name}" must be a boolean, a path, a RegExp, a function or an array of them, not ${inspect(condition)}.`,
    );
  }
}

function meets(file: string, condition: LayerCondition, name: string): boolean {
  if (Array.isArray(condition)) return condition.some((one) => meets(file, one, name));
  if (typeof condition === "function") return callOption(`layers.${name}`, () => condition(file));
  if (typeof condition === "boolean") return condition;
  return typeof condition === "string" ? file.startsWith(condition) : file.search(condition) >= 0;
}

export function layerOfFile(layers: Record<string, LayerCondition> | undefined, file: string): FileLayer | undefined {
  if (!layers) return undefined;
  const entries = Object.entries(layers);
  const names = Object.keys(layers);
  for (const [index, [name, condition]] of entries.entries()) checkLayer(name, condition, names.slice(0, index));
  const [name] = entries.find(([candidate, condition]) => meets(file, condition, candidate)) ?? [];
  return name === undefined ? undefined : { name, order: `@layer ${names.join(", ")};` };
}
