import type { LoaderContext } from "../host/loader-context.ts";
import type { UrlOrigins } from "./url-origins.ts";
import { comparableUrl, urlUses, type TracedUse, type UrlUse } from "./url-uses.ts";

/** The files that the URL at an offset came from, the innermost first. They are none if that is not known. */
export type WritersOf = (url: string, offset: number) => Pick<TracedUse, "files" | "line">;

type Use = UrlUse | TracedUse;

const byUrl = ({ url }: Use): string => url;
const byUrlAndRule = ({ url, context }: Use): string => `${url}\0${context}`;

function grouped<One extends Use>(uses: readonly One[], keyOf: (use: Use) => string): Map<string, One[]> {
  const groups = new Map<string, One[]>();
  for (const use of uses) {
    if (!groups.has(keyOf(use))) groups.set(keyOf(use), []);
    groups.get(keyOf(use))!.push(use);
  }
  return groups;
}

/** Pairs a sheet's uses with those of an earlier form of it, whose rules may since have been moved or repeated. */
function paired(uses: readonly UrlUse[], traced: readonly TracedUse[]): Map<UrlUse, TracedUse> {
  const pairs = new Map<UrlUse, TracedUse>();
  // The later, closer match overrules the earlier.
  for (const keyOf of [byUrl, byUrlAndRule]) {
    const earlier = grouped(traced, keyOf);
    for (const [key, now] of grouped(uses, keyOf)) {
      const then = earlier.get(key) ?? [];
      if (now.length === then.length) now.forEach((use, index) => pairs.set(use, then[index]!));
      else if (new Set(then.map(({ files }) => files.join())).size === 1)
        for (const use of now) pairs.set(use, then[0]!);
    }
  }
  return pairs;
}

export async function indexWriters(
  loader: LoaderContext,
  source: string,
  origins: readonly UrlOrigins[],
): Promise<WritersOf> {
  const uses = urlUses(source);
  const usesByUrl = grouped(uses, byUrl);
  const pairings = await Promise.all(origins.map(async (one) => paired(uses, await one.trace())));
  return (url, offset) => {
    const use = usesByUrl.get(comparableUrl(url))?.find(({ end }) => end > offset);
    const answers = pairings.flatMap((pairs) => (use && pairs.get(use)) ?? []);
    // To a loader, all that an earlier one inlined comes from the module's own file.
    return (
      answers.find(({ files }) => files.some((file) => file !== loader.resourcePath)) ?? answers.at(-1) ?? { files: [] }
    );
  };
}
