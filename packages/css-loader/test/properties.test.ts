import { applyEdits, TextError } from "@loadwright/loader-kit";
import { bundlers } from "@loadwright/loader-test";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { tokenize, tokenTypes } from "css-tree/tokenizer";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { outputEscapes } from "../src/rewrite/output-escapes.ts";
import { SCOPE_KINDS } from "../src/scan/modules/name-collector.ts";
import { readSheet } from "../src/scan/read-sheet.ts";
import { escapeName, quoteCss, unescapeCss } from "../../loader-kit/src/css/escapes.ts";
import { T } from "../../loader-kit/src/css/tokenize.ts";
import { Tokens } from "../../loader-kit/src/css/tokens.ts";
import { CSS } from "./setup.ts";
import { noise, SHARED_FILES, stylesheet } from "./stylesheets.ts";

const SEED = 20_261_220;
const compact = (css) =>
  css
    .replace(/\/\*.*?\*\//g, "")
    .replace(/\s+/g, " ")
    .replace(/ ?([{};,>]) ?/g, "$1")
    .replace(/;}/g, "}")
    .trim();

it.each([undefined, "local", "global", "pure", "icss"])(
  "any text ends in a result or a located error, in mode %s",
  (mode) => {
    const property = fc.property(noise, (source) => {
      try {
        const { text, urls, module } = readSheet(source, mode && { mode, exportGlobals: true, scope: SCOPE_KINDS });
        return [...urls, ...(module?.names.uses ?? []), ...(module?.names.edits ?? [])].every(
          ({ start, end }) => start <= end && end <= text.length,
        );
      } catch (error) {
        return error instanceof TextError && error.offset >= 0 && error.offset <= source.length;
      }
    });
    fc.assert(property, { seed: SEED, numRuns: 20_000 });
  },
);

it("tokens equal css-tree's, wherever nothing is left open", () => {
  const SAME_AS = { BadUrl: "Url", Percentage: "Dimension" };
  const theirName = Object.fromEntries(Object.entries(tokenTypes).map(([name, type]) => [type, SAME_AS[name] ?? name]));
  const piece = fc.constantFrom(
    ...'a|e|E|1|0|-|+|.|%|#|@|\\|\\41|é|😀|_| |\n|\r\n|(|)|url(|URL(|\'b\'|"\\""|/**/|/|*|:|;|,|[|]|{|}'.split("|"),
  );
  const property = fc.property(fc.array(piece, { maxLength: 10 }), (pieces) => {
    const source = `${pieces.join("")} )`;
    const expected = [];
    tokenize(source, (type, start) => expected.push([T[theirName[type]], start]));
    // A string that runs over a line or to the end, and an open comment, are where the two differ on purpose.
    fc.pre(expected.every(([type]) => type !== undefined) && ![T.String, T.Comment].includes(expected.at(-1)[0]));
    // In a malformed url(), css-tree skips one character too many after an escape.
    fc.pre(!/url\(.*\\/is.test(source));
    const tokens = new Tokens(source);
    expect(Array.from({ length: tokens.count }, (_, index) => [tokens.type(index), tokens.start(index)])).toEqual(
      expected,
    );
  });
  fc.assert(property, { seed: SEED, numRuns: 30_000 });
});

it("escaping keeps the value of any name or string", () => {
  const text = fc.string({ unit: "binary" }).map((value) => value.replaceAll("\0", ""));
  const property = fc.property(text, (value) => {
    const quoted = quoteCss(value);
    const ascii = applyEdits(quoted, outputEscapes(quoted, true));
    expect(ascii).toMatch(/^[\0-\x7f]*$/);
    expect([unescapeCss(escapeName(value)), unescapeCss(ascii.slice(1, -1))]).toEqual([value, value]);
  });
  fc.assert(property, { seed: SEED, numRuns: 1000 });
});

describe.each(bundlers(import.meta.url))("$name", ({ build, createProject }) => {
  const sheets = fc.sample(stylesheet, { seed: SEED, numRuns: 150 });
  const project = createProject({
    ...SHARED_FILES,
    ...Object.fromEntries(sheets.map((css, index) => [`s${index}.css`, css])),
    "index.js": `export default [${sheets.map((_, index) => `() => require("./s${index}.css")`).join()}];`,
  });

  async function loadAll(loader, options) {
    const result = await build({ project, rules: [{ test: /\.css$/, loader, options }] });
    return (await result.runInDom()).exports.default.map((load) => load());
  }

  it.each([
    { modules: false },
    { modules: true },
    {
      modules: {
        localIdentName: "[name]_[local]_[hash:base64:5]",
        namedExport: false,
        exportLocalsConvention: "camel-case",
        exportGlobals: true,
      },
    },
  ])("generated stylesheets give what the published loader gives, with %j", async (options) => {
    const describeAll = (modules) =>
      modules.map(({ default: list, ...named }, index) => ({
        source: sheets[index],
        sheets: Array.from(list, ([, css, media, , supports, layer]) => [compact(css), media || "", supports, layer]),
        names: { ...named, ...list.locals },
      }));
    expect(describeAll(await loadAll(CSS, options))).toEqual(describeAll(await loadAll("css-loader", options)));
  });

  it("CSS with nothing to rewrite comes back unchanged", async () => {
    const modules = await loadAll(CSS, {
      url: { filter: () => false },
      import: { filter: () => false },
      exportType: "string",
    });
    expect(Array.from(modules, (module) => module.default)).toEqual(sheets);
  });

  it("every color declaration traces back to itself", async () => {
    let traced = 0;
    (await loadAll(CSS, { modules: true, sourceMap: true, url: false })).forEach(({ default: list }, index) => {
      const [, css, , map] = list.at(-1);
      const tracer = new TraceMap(JSON.stringify(map));
      css.split("\n").forEach((text, line) => {
        // A value from another file has no length yet when the map is made, so only what comes first on a line is exact.
        if (!/^\s*color:/.test(text)) return;
        const original = originalPositionFor(tracer, { line: line + 1, column: text.indexOf("color:") });
        expect(sheets[index].split("\n")[original.line - 1].slice(original.column)).toMatch(/^color:/);
        traced++;
      });
    });
    expect(traced).toBeGreaterThan(100);
  });
});
