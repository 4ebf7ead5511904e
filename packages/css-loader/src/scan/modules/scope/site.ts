import { T, type Tokens } from "@loadwright/loader-kit";
import type { NameCollector, NameUse, ScopeKind } from "../name-collector.ts";
import { nameAt, NEVER_A_NAME, unwrapName } from "../name-tokens.ts";
import { walkValue, type Range } from "../value-walk.ts";

/** A place where names of one kind stand. A name is local in the whole file once one such place declares it. */
export interface Site {
  tokens: Tokens;
  names: NameCollector;
  kind: ScopeKind;
  declares: boolean;
}

export const referring = (site: Site): Site => ({ ...site, declares: false });

export function addName({ names, kind, declares }: Site, use: NameUse): void {
  if (declares) names.defineScoped(use, kind);
  else names.localIfDefined(use, kind);
}

/** Reads the token at `index` if it is a name, `local(name)` or `global(name)`, and then returns its last token. */
export function readName(
  site: Site,
  index: number,
  keywords: readonly string[] = [],
  add: typeof addName = addName,
): number | undefined {
  const { tokens } = site;
  const wrapped = unwrapName(tokens, index, site.names);
  if (wrapped) {
    if (!wrapped.global) add({ ...site, declares: true }, wrapped.use);
    return wrapped.last;
  }
  if (tokens.type(index) !== T.Ident) return undefined;
  const word = tokens.keyword(index);
  if (!NEVER_A_NAME.has(word) && !keywords.includes(word)) add(site, nameAt(tokens, index));
  return index;
}

/** Reads a value in which every word but the keywords is a name. */
export function readNames(site: Site, range: Range, keywords?: readonly string[]): void {
  walkValue(site.tokens, range, (index) => readName(site, index, keywords));
}

/** Where the names of one kind stand. A site does not declare in `:global` mode. */
export interface KindReader {
  declaration(site: Site, property: string, value: Range): void;
  atRule?(site: Site, name: string, prelude: Range): void;
}
