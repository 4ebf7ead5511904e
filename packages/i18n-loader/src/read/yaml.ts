import { TextError } from "@loadwright/loader-kit";
import { isAlias, isMap, isScalar, Lexer, parseDocument, type ParsedNode, type YAMLError, type YAMLMap } from "yaml";
import { MAX_DEPTH, MAX_KEYS, MAX_YAML_TOKENS } from "../limits.ts";
import { addMember, tooDeep, type Member, type Value } from "./tree.ts";

const QUOTE_IT = 'A message that starts with "{", or has ": " or " #" in it, needs quotes.';
const NULL = /^(?:~|null|Null|NULL|)$/;

interface Reading {
  /** Undefined while the anchor's own value is being read. */
  anchors: Map<string, Value | undefined>;
  mergedKeys: number;
}

/** `<<: *base` and `<<: [*a, *b]` add the keys that the group does not have yet. */
function merge(members: Map<string, Member>, { offset, value }: Member, reading: Reading): void {
  for (const base of value.type === "list" ? [...value.members.values()].map((item) => item.value) : [value]) {
    if (base.type !== "group") throw new TextError('"<<" merges groups of messages, and this is none.', offset);
    reading.mergedKeys += base.members.size;
    if (reading.mergedKeys > MAX_KEYS) {
      throw new TextError(`"<<" merges more than ${MAX_KEYS} keys in all. Split the catalogue.`, offset);
    }
    for (const [key, member] of base.members) if (!members.has(key)) members.set(key, member);
  }
}

function groupOf(node: YAMLMap.Parsed, reading: Reading, depth: number): Value {
  const members = new Map<string, Member>();
  const merges: Member[] = [];
  for (const { key, value } of node.items) {
    // `greeting: {name}`
    if (!isScalar(key) || (node.flow && value === null)) {
      throw new TextError(`YAML reads this as a group with a key that has no message. ${QUOTE_IT}`, node.range[0]);
    }
    const member = { offset: key.range[0], value: valueOf(value, reading, depth + 1) };
    if (key.type === "PLAIN" && key.source === "<<") merges.push(member);
    else addMember(members, key.source, member);
  }
  for (const member of merges) merge(members, member, reading);
  return { type: "group", members };
}

function valueOf(node: ParsedNode | null, reading: Reading, depth: number): Value {
  if (node === null) return { type: "blank" };
  const [start, end] = node.range;
  const { anchors } = reading;
  if (isAlias(node)) {
    const anchored = anchors.get(node.source);
    if (anchored) return anchored;
    const cause = anchors.has(node.source) ? "stands inside its own anchor" : `has no anchor &${node.source} above it`;
    throw new TextError(`The alias *${node.source} ${cause}. If it is text, put it in quotes.`, start);
  }

  if (node.anchor) anchors.set(node.anchor, undefined);
  let value: Value;
  if (isScalar(node)) {
    const isBlank = node.type === "PLAIN" && !node.tag && NULL.test(node.source);
    value = isBlank ? { type: "blank" } : { type: "text", text: node.source, start, end };
  } else if (depth > MAX_DEPTH) throw tooDeep(start);
  else if (isMap(node)) value = groupOf(node, reading, depth);
  else {
    const members = new Map<string, Member>();
    for (const item of node.items) {
      members.set(String(members.size), { offset: item.range[0], value: valueOf(item, reading, depth + 1) });
    }
    value = { type: "list", members };
  }
  if (node.anchor) anchors.set(node.anchor, value);
  return value;
}

function describe({ code, message, pos: [offset] }: YAMLError): TextError {
  if (code === "RESOURCE_EXHAUSTION") return tooDeep(offset);
  if (code === "MULTIPLE_DOCS") return new TextError('A catalogue is one YAML document. Remove this "---".', offset);
  const fix = code === "TAB_AS_INDENT" ? "Indent with spaces." : QUOTE_IT;
  return new TextError(`This is not valid YAML: ${message}. ${fix}`, offset);
}

function refuseTooManyTokens(source: string): void {
  const tokens = new Lexer().lex(source);
  for (let count = 0; !tokens.next().done; count++) {
    if (count > MAX_YAML_TOKENS) {
      throw new TextError(`There are more than ${MAX_YAML_TOKENS} YAML tokens, which is the limit. Split the file.`, 0);
    }
  }
}

/** Every scalar is the text that was written, so `no`, `007` and `1.10` stay as they are. */
export function readYaml(source: string): Value {
  // The parser does not take a lone CR for a line break.
  const text = source.replace(/\r(?!\n)/g, "\n");
  refuseTooManyTokens(text);
  const { errors, warnings, contents } = parseDocument(text, {
    schema: "failsafe",
    // Its own search for repeated keys is quadratic.
    uniqueKeys: false,
    resolveKnownTags: false,
    prettyErrors: false,
  });
  // `alert: !Important notice` would lose its first word.
  const error = errors[0] ?? warnings.find(({ code }) => code === "TAG_RESOLVE_FAILED");
  if (error) throw describe(error);
  return valueOf(contents, { anchors: new Map(), mergedKeys: 0 }, 0);
}
