import { createRequire } from "node:module";
import { inspect } from "node:util";
import { expect } from "vitest";
import { withReport } from "../../../loader-test/test/report.ts";
import { OURS } from "../fixtures.ts";

const babel = createRequire(import.meta.url)("@babel/core");

const ONE_LINE = { depth: 9, breakLength: Infinity, compact: true, maxArrayLength: null, maxStringLength: null };

const KEEP_OUTPUT = `module.exports = function (code, map) {
  this.emitFile("compiled/" + this.resourceQuery.slice(1) + "/" + require("path").basename(this.resourcePath) + ".txt", code);
  this.callback(null, code, map);
};`;

/** The kinds of syntax in some code. */
export function syntaxIn(code) {
  const parserOpts = { plugins: ["jsx", "explicitResourceManagement"], allowReturnOutsideFunction: true };
  const tree = babel.parseSync(code, { configFile: false, babelrc: false, sourceType: "unambiguous", parserOpts });
  const kinds = new Set();
  babel.types.traverseFast(tree, (node) => {
    const { type, kind, operator, async, generator, shorthand, computed, flags, extra } = node;
    if (
      /^(Arrow|Class(?!Body)|Static|Private|Optional|Template|Tagged|Spread|Rest|ForOf|Meta|Super|JSXE|ExportNames)|Pattern$/.test(
        type,
      )
    )
      kinds.add(type.replace(/^Class(Declaration|Expression)/, "class"));
    if (type === "VariableDeclaration" && kind !== "var") kinds.add(kind === "using" ? kind : "let");
    if (/^(\*\*=?|\?\?=?|\|\|=|&&=)$/.test(operator)) kinds.add(operator);
    if (async || generator) kinds.add(`${async ? "async " : ""}function${generator ? "*" : ""}`);
    if (node.await) kinds.add("for await");
    if (shorthand || (type === "ObjectMethod" && kind === "method")) kinds.add("shorthand");
    if (computed && type.startsWith("Object")) kinds.add("computed key");
    if (type === "CatchClause" && !node.param) kinds.add("catch {");
    if (type === "NumericLiteral" && /_|^0[bo]/i.test(extra.raw)) kinds.add(extra.raw.includes("_") ? "1_0" : "0b1");
    for (const flag of type === "RegExpLiteral" ? flags.replace(/[gim]/g, "") : "") kinds.add(`/${flag}`);
  });
  return [...kinds].toSorted();
}

/**
 * Compiles each sample with each engine, in one build, and runs it. The values must be equal, and SWC must leave no
 * syntax that Babel lowered.
 */
export async function compareEngines(build, samples, options, { files = {}, config = {}, project } = {}) {
  const names = Object.keys(samples);
  const list = (engine) =>
    names.map((name) => `[${JSON.stringify(name)}, settle(() => require("./${name}?${engine}"))]`).join();
  const rule = (dir, engine) => ({
    test: /\.[jt]sx?$/,
    resourceQuery: new RegExp(`^\\?${engine}$`),
    use: [`${dir}/keep.cjs`, { loader: OURS, options: { cwd: dir, ...options, engine } }],
  });
  const { result, report } = await withReport(() =>
    build({
      project,
      files: {
        "package.json": "{}",
        "keep.cjs": KEEP_OUTPUT,
        "one.mjs": "export default 1;",
        "index.js": `
          const settle = async (load) => { try { return await load().default; } catch (error) { return { failed: error.message }; } };
          const all = (pairs) => Promise.all(pairs.map(async ([name, value]) => [name, await value])).then(Object.fromEntries);
          export const babel = () => all([${list("babel")}]), swc = () => all([${list("swc")}]);`,
        ...samples,
        ...files,
      },
      config: ({ dir }) => ({ module: { rules: [rule(dir, "babel"), rule(dir, "swc")] }, ...config }),
    }),
  );
  expect([...result.errors, ...result.warnings]).toEqual([]);
  const bundle = await result.run();
  const values = await bundle.babel();
  expect(Object.values(values).filter((value) => value?.failed)).toEqual([]);
  const fast = await bundle.swc();
  for (const name of names) expect.soft(inspect(fast[name], ONE_LINE), name).toBe(inspect(values[name], ONE_LINE));

  const code = (name, engine = "swc") => result.text(`compiled/${engine}/${name}.txt`);
  for (const name of names) {
    const left = syntaxIn(code(name, "babel"));
    // A browser that has these has the others.
    if (left.includes("class") || left.includes("let"))
      left.push("let", "RestElement", "SpreadElement", "ArrowFunctionExpression");
    if (left.includes("ClassProperty")) left.push("ClassPrivateProperty", "PrivateName");
    expect
      .soft(
        syntaxIn(code(name)).filter((kind) => !left.includes(kind)),
        name,
      )
      .toEqual([]);
  }
  // The other half of the build is Babel's by choice.
  const { "by Babel": whole, ...rest } = report;
  return {
    values,
    code,
    result,
    report: { ...rest, ...(whole > names.length && { "by Babel": whole - names.length }) },
  };
}
