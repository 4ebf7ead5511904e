import { REPLACED_LOADERS } from "../replacements.ts";
import type { Options } from "../settings.ts";
import { SwapError } from "../swap-error.ts";

/** Which loaders the user wants swapped. Without `only`, that is all but the skipped ones. */
export interface Selection {
  skip?: string[];
  only?: string[];
}

function requireKnown(loaders: string[]): void {
  const unknown = loaders.find((loader) => !REPLACED_LOADERS.includes(loader));
  if (unknown === undefined) return;
  throw new SwapError(`Loadwright replaces no loader named "${unknown}". Choose from: ${REPLACED_LOADERS.join(", ")}`);
}

export function selectionOf({ skip = [], only = [], all }: Options, remembered: Selection): Selection {
  requireKnown([...skip, ...only]);
  const both = skip.find((loader) => only.includes(loader));
  if (both) throw new SwapError(`${both} is named by both --skip and --only.`);
  const base = only.length > 0 ? { only } : all ? {} : remembered;
  const skipped = [...(base.skip ?? []), ...skip];
  const sorted = (loaders: string[]): string[] => [...new Set(loaders)].sort();
  return { ...(base.only && { only: sorted(base.only) }), ...(skipped.length > 0 && { skip: sorted(skipped) }) };
}

export function reasonToSkip(loader: string, { skip, only }: Selection): string | undefined {
  if (skip?.includes(loader)) return "you chose --skip";
  return only && !only.includes(loader) ? "not in your --only" : undefined;
}
