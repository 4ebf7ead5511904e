import { T, TextError, type Tokens } from "@loadwright/loader-kit";
import { identifierAt, type NameUse } from "../name-collector.ts";
import { walkValue, type Range } from "../value-walk.ts";
import { addName, readName, referring, type KindReader, type Site } from "./site.ts";

/** Gives the text that stands for a name of another file. */
export type ImportName = (use: NameUse, fileToken: number) => string;

const DECLARING_PROPERTY = /^(?:anchor-name|(?:scroll|view)-timeline(?:-name)?)$/;
const DECLARING_RULES = ["property", "function", "mixin", "position-try", "font-palette-values", "color-profile"];
const REFERRING_RULES = ["container", "supports", "apply"];

/** `--gap`, or the name of the custom function `--double(`. */
export function dashedNameAt(tokens: Tokens, index: number): NameUse | undefined {
  const type = tokens.type(index);
  if (type !== T.Ident && type !== T.Function) return undefined;
  const use = identifierAt(tokens.source, tokens.start(index), tokens.end(index) - (type === T.Function ? 1 : 0));
  return use.name.length > 2 && use.name.startsWith("--") ? use : undefined;
}

function isWrapper(tokens: Tokens, index: number): boolean {
  if (tokens.type(index) !== T.Function || !["global", "local"].includes(tokens.keyword(index))) return false;
  return dashedNameAt(tokens, tokens.skipBlank(index + 1)) !== undefined;
}

/** Reads a dashed name, with its `from global` or `from "./file.css"`, and then returns its last token. */
function readDashed(site: Site, index: number, importName: ImportName): number | undefined {
  const { tokens, names } = site;
  if (isWrapper(tokens, index)) return readName(site, index);
  const use = dashedNameAt(tokens, index);
  if (!use) return undefined;
  const from = tokens.skipBlank(index + 1);
  if (tokens.type(index) === T.Function || !tokens.is(from, T.Ident, "from")) {
    addName(site, use);
    return index;
  }
  const source = tokens.skipBlank(from + 1);
  if (tokens.is(source, T.Ident, "global")) names.replace(use.end, tokens.end(source));
  else if (tokens.type(source) === T.String) names.replace(use.start, tokens.end(source), importName(use, source));
  else
    throw new TextError(
      `Write "${use.spelling} from global" or "${use.spelling} from './file.css'".`,
      tokens.start(from),
    );
  return source;
}

/** Custom properties, anchors, timelines, custom functions and whatever else starts with two dashes. */
export function dashedNames(importName: ImportName): KindReader {
  /** Every name in the range only refers, but for those at the tokens in `declared`. */
  function readUses(site: Site, [from, to]: Range, declared?: ReadonlySet<number>): void {
    const uses = referring(site);
    for (let index = from; index < to; index++) {
      index = readDashed(declared?.has(index) ? site : uses, index, importName) ?? index;
    }
  }
  return {
    atRule(site, name, [from, to]) {
      if (REFERRING_RULES.includes(name)) readUses(site, [from, to]);
      else if (DECLARING_RULES.includes(name)) readUses(site, [from, to], new Set([site.tokens.skipBlank(from)]));
    },
    declaration(site, property, value) {
      if (!DECLARING_PROPERTY.test(property)) return readUses(site, value);
      // anchor-name: --tip, var(--other, --fallback)
      const declared = new Set<number>();
      walkValue(site.tokens, value, (index) => {
        if (site.tokens.type(index) === T.Ident) declared.add(index);
        return undefined;
      });
      readUses(site, value, declared);
    },
  };
}
