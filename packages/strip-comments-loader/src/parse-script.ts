import { execFile } from "node:child_process";
import { createRequire } from "node:module";
import { TextError } from "@loadwright/loader-kit";
import { parseSync, type ParseResult, type ParserOptions } from "oxc-parser";

export type ParsedScript = Pick<ParseResult, "comments" | "errors">;

/** Well below the depth at which the parser, which recurses in native code, overflows the stack of a worker. */
const SAFE_DEPTH = 1000;
const OPERATORS = new Set("+-*/%&|^!~?.<>=:`");

/** Estimates from above, without knowing strings from code: brackets and chains of operators both add levels. */
function mayNestDeeply(source: string): boolean {
  const outer: number[] = [];
  let depth = 0;
  for (let at = 0; at < source.length && depth <= SAFE_DEPTH; at++) {
    const character = source[at]!;
    if (character === "(" || character === "[" || character === "{") outer.push(++depth);
    else if (character === ")" || character === "]" || character === "}") depth = outer.pop() ?? depth;
    else if (character === "," || (character === ";" && !/^\s*else\b/.test(source.slice(at + 1, at + 80)))) {
      depth = outer.at(-1) ?? 0;
    } else if (OPERATORS.has(character)) depth++;
  }
  return depth > SAFE_DEPTH;
}

const CHILD_PROGRAM = `
  const [, parser, options] = process.argv;
  const chunks = [];
  process.stdin.on("data", (chunk) => chunks.push(chunk)).on("end", () => {
    const { comments, errors } = require(parser).parseSync("", Buffer.concat(chunks).toString(), JSON.parse(options));
    process.stdout.write(JSON.stringify({ comments, errors }));
  });`;

/** An overflow in native code cannot be caught, and would end the whole build without a word. */
function parseInChildProcess(source: string, options: ParserOptions): Promise<ParsedScript> {
  const parser = createRequire(import.meta.url).resolve("oxc-parser");
  const parameters = ["--input-type=commonjs", "-e", CHILD_PROGRAM, parser, JSON.stringify(options)];
  return new Promise((resolve, reject) => {
    const child = execFile(process.execPath, parameters, { maxBuffer: Infinity }, (error, output, complaint) => {
      if (!error) return resolve(JSON.parse(output) as ParsedScript);
      const reason = "This file nests too deeply to be parsed. Flatten it, or exclude it from the rule.";
      reject(error.signal || !complaint ? new TextError(reason, 0) : new Error(complaint));
    });
    child.stdin?.on("error", reject).end(source);
  });
}

export async function parseScript(source: string, options: ParserOptions): Promise<ParsedScript> {
  return mayNestDeeply(source) ? parseInChildProcess(source, options) : parseSync("", source, options);
}
