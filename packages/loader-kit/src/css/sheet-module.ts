// What css-loader and style-loader must agree on.
import { createRequire } from "node:module";
import { perProcess } from "../host/lifetimes.ts";
import type { LoaderContext, LoaderEntry } from "../host/loader-context.ts";
import { moduleType } from "../host/private-fields.ts";
import { Diagnostic, displayPath } from "../messages/diagnostics.ts";

/** The key of a `SheetModule` in a loader's `meta`. The two loaders are versioned apart: a new shape needs a new key. */
export const SHEET_MODULE = "loadwright/sheet-module/2";

/** The parts of css-loader's module, from which style-loader makes its own instead of importing it. */
export interface SheetModule {
  esModule: boolean;
  /** Statements that bind what the expressions use, and the named exports. */
  head: string;
  /** An expression for the list of sheets. */
  list: string;
  /** An expression for the object of class names. Undefined for plain CSS. */
  names: string | undefined;
  hasMap: boolean;
}

const ROLES = { handsOver: "css-loader", takesOver: "style-loader" };
const knownRoles = perProcess(() => ({ handsOver: new Map<string, boolean>(), takesOver: new Map<string, boolean>() }));

function exportOf(file: string, name: string): unknown {
  try {
    return (createRequire(file)(file) as Record<string, unknown>)[name];
  } catch {
    return undefined;
  }
}

/** A loader is asked, because ours and the published one may be installed under the same name. */
function hasRole(entry: Pick<LoaderEntry, "path"> | undefined, role: keyof typeof ROLES): boolean {
  if (!entry) return false;
  const { path } = entry;
  const answers = knownRoles()[role];
  if (!answers.has(path)) answers.set(path, path.includes(ROLES[role]) && exportOf(path, role) === SHEET_MODULE);
  return answers.get(path)!;
}

export function isOurStyleLoader(path: string): boolean {
  return hasRole({ path }, "takesOver");
}

/** Whether the loader at this place in the chain is our css-loader, with our style-loader directly in front. */
export function handsOverAt({ loaders }: LoaderContext, index: number): boolean {
  return hasRole(loaders[index - 1], "takesOver") && hasRole(loaders[index], "handsOver");
}

/** Whether the bundler will read this module as CSS, so that JavaScript would be lost on it. */
export function usesBuiltInCss(loader: LoaderContext): boolean {
  return moduleType(loader)?.startsWith("css") ?? false;
}

/** As `usesBuiltInCss`, with a warning that says what to change. */
export function yieldsToBuiltInCss(loader: LoaderContext, packageName: string): boolean {
  if (!usesBuiltInCss(loader)) return false;
  loader.emitWarning(
    new Diagnostic(
      `${packageName} did nothing with ${displayPath(loader, loader.resourcePath)}, because the bundler's built-in CSS support handles it. Set type: "javascript/auto" on the rule to use the loader, or take the loader out of the rule.`,
    ),
  );
  return true;
}
