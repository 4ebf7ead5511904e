import { isObject, MAX_NESTING_DEPTH, messageOf } from "@loadwright/loader-kit";
import { MAX_SOURCES } from "./limits.ts";
import { MapFault } from "./map-fault.ts";

export interface WrittenSource {
  source: string;
  sourceRoot: string;
  content: string | undefined;
}

/** A map with its sources taken out, since in an index map each may have its own root. */
export interface ParsedMap {
  sources: WrittenSource[];
  rest: { version: number; names: string[]; mappings: string };
}

/** A byte-order mark, and the prefix that keeps a map from being run as a script. */
const PREAMBLE = /^\ufeff?(?:\)]}')?/;

const textOr = <Fallback>(value: unknown, fallback: Fallback): string | Fallback =>
  typeof value === "string" ? value : fallback;

function parsePlain(map: unknown): ParsedMap {
  if (!isObject(map) || !Array.isArray(map.sources)) throw new Error('it has no "sources" list.');
  if (map.sources.length > MAX_SOURCES) throw new Error(`it has more than ${MAX_SOURCES} sources.`);
  const { sources, sourcesContent, sourceRoot, names, mappings, ...others } = map;
  const contents: unknown[] = Array.isArray(sourcesContent) ? sourcesContent : [];
  return {
    sources: sources.map((source: unknown, index) => ({
      source: textOr(source, ""),
      sourceRoot: textOr(sourceRoot, ""),
      content: textOr(contents[index], undefined),
    })),
    rest: {
      ...others,
      version: 3,
      names: Array.isArray(names)
        ? names.map((name: unknown) => (typeof name === "number" ? String(name) : textOr(name, "")))
        : [],
      mappings: textOr(mappings, ""),
    },
  };
}

const isCount = (value: unknown): value is number => Number.isInteger(value) && (value as number) >= 0;

/** Makes one map of an index map's sections. */
async function flatten(index: Record<string, unknown>, codeLength: number): Promise<ParsedMap> {
  const { FlattenMap, encodedMappings } = await import("@jridgewell/trace-mapping");
  type Sectioned = Exclude<ConstructorParameters<typeof FlattenMap>[0], string>;
  const sources: WrittenSource[] = [];

  function checked(map: unknown, firstLine: number, depth: number): unknown {
    if (!isObject(map) || !Array.isArray(map.sections)) {
      const plain = parsePlain(map);
      if (sources.length + plain.sources.length > MAX_SOURCES)
        throw new Error(`it has more than ${MAX_SOURCES} sources.`);
      // The library would treat the paths as URLs, so it gets only their numbers.
      return { ...plain.rest, sources: plain.sources.map((source) => String(sources.push(source))) };
    }
    if (depth > MAX_NESTING_DEPTH) throw new Error("its sections are nested too deeply.");
    const sections = map.sections.map((section: unknown) => {
      if (!isObject(section) || !isObject(section.map)) throw new Error('one of its sections has no "map".');
      const { line, column } = isObject(section.offset) ? section.offset : {};
      if (!isCount(line) || !isCount(column) || firstLine + line > codeLength) {
        throw new Error('the "offset" of one of its sections is not a place in the file.');
      }
      return { offset: { line, column }, map: checked(section.map, firstLine + line, depth + 1) };
    });
    return { version: 3, sections };
  }

  const flat = new FlattenMap(checked(index, 0, 0) as Sectioned);
  const file = typeof index.file === "string" && { file: index.file };
  return { sources, rest: { version: 3, ...file, names: flat.names, mappings: encodedMappings(flat) } };
}

/** `subject` names the map in a fault. `codeLength` bounds the lines that it can describe. */
export async function parseMap(text: string, subject: () => string, codeLength: number): Promise<ParsedMap> {
  try {
    const map: unknown = JSON.parse(text.replace(PREAMBLE, ""));
    return isObject(map) && Array.isArray(map.sections) ? await flatten(map, codeLength) : parsePlain(map);
  } catch (error) {
    throw new MapFault(subject(), error instanceof SyntaxError ? `${String(error)}.` : messageOf(error));
  }
}
