import fs from "node:fs";
import path from "node:path";
import { applyEdits, TextError } from "@loadwright/loader-kit";
import { bundlers } from "@loadwright/loader-test";
import { tokenize, tokenTypes } from "css-tree/tokenizer";
import fc from "fast-check";
import less from "less";
import { parseSync } from "oxc-parser";
import { parse, serialize } from "parse5";
import * as sass from "sass";
import { describe, expect, it } from "vitest";
import { syntaxOf } from "../src/languages.ts";

const installed = (folder) => fs.realpathSync(path.join(import.meta.dirname, "../node_modules", folder));
const filesIn = (folder, extension) =>
  fs.readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(extension));
const textOf = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 14, size: "max" });

async function strip(language, source) {
  const syntax = await syntaxOf(language);
  return applyEdits(source, syntax.remove(source, await syntax.findComments(source)));
}

function parsed(file, source) {
  const { program, comments, errors } = parseSync(file, source);
  const withoutPlaces = (key, value) =>
    key === "start" || key === "end" ? undefined : typeof value === "bigint" ? `${value}` : value;
  return { tree: JSON.stringify(program, withoutPlaces), comments: comments.length, errors: errors.length };
}

describe.each(bundlers(import.meta.url))("$name", ({ build }) => {
  it.each([
    ["lodash-es", ".js", 600],
    ["rxjs/src", ".ts", 200],
  ])("leaves the syntax tree of every file of %s as it was", async (name, extension, atLeast) => {
    const folder = installed(name);
    const files = filesIn(folder, extension);
    const requests = files.map((file) => `require(${JSON.stringify(path.join(folder, file))})`);
    const result = await build({
      files: { "index.js": `export default [${requests.join(",")}];` },
      rules: [
        {
          include: folder,
          type: "asset/source",
          loader: "@loadwright/strip-comments-loader",
          options: { keep: () => false },
        },
      ],
    });
    const texts = (await result.run()).default;
    expect(texts.length).toBeGreaterThan(atLeast);
    for (const [index, file] of files.entries()) {
      const before = parsed(file, fs.readFileSync(path.join(folder, file), "utf8"));
      expect(parsed(file, texts[index]), file).toEqual({ ...before, comments: 0, errors: 0 });
    }
  });
});

it("leaves what Sass makes of Bootstrap as it was", async () => {
  const folder = installed("bootstrap/scss");
  const copy = bundlers(import.meta.url)[0].createProject();
  for (const file of filesIn(folder, ".scss")) {
    copy.write({ [file]: await strip("scss", fs.readFileSync(path.join(folder, file), "utf8")) });
  }
  const compile = (dir) =>
    sass.compile(path.join(dir, "bootstrap.scss"), { style: "compressed", logger: sass.Logger.silent }).css;
  expect(copy.read("_variables.scss")).not.toMatch(/^\s*\/\//m);
  // Bootstrap also writes comments from strings, which rightly stay.
  expect(await strip("css", compile(copy.dir))).toBe(await strip("css", compile(folder)));
});

it("leaves what Less makes of a file as it was", async () => {
  const source = `// it's\n@a: "//b"; /* c */\n.m(@x /* d */; @y: 2) { e: (@x /**/ * @y) url(//f/*g*/) ~"/*h*/"; } // i\n.@{n}/**/.j { .m(1); --k: l; // it's\n}\n@n: o;`;
  const compile = async (text) => (await less.render(text, { compress: true })).css;
  const stripped = await strip("less", source);
  expect(stripped).not.toMatch(/it's|\/\* /);
  expect(await compile(stripped)).toBe(await compile(source));
});

describe("for any input", () => {
  it("JavaScript keeps its syntax tree", async () => {
    const gap = fc.array(fc.constantFrom("/**/", "/*\n*/", "/*\u2028*/", "// a\n", "// a\r", " ", "\n"), {
      maxLength: 4,
    });
    const program = fc.constantFrom(
      "return a + + b",
      "a ++ b",
      "a / /b/ . c",
      "async function f ( ) { }",
      "x = 1 . a",
      "a < ! -- b",
      "typeof a in b",
      "`${ a }` ; - - b",
    );
    const property = fc.asyncProperty(program, fc.array(gap, { minLength: 9, maxLength: 9 }), async (code, gaps) => {
      const source = `function f(){${code
        .split(" ")
        .map((token, index) => token + (gaps[index].join("") || " "))
        .join("")}}`;
      const before = parsed("a.js", source);
      fc.pre(before.errors === 0);
      expect(parsed("a.js", await strip("js", source))).toEqual({ ...before, comments: 0 });
    });
    await fc.assert(property, { seed: 1, numRuns: 3000 });
  });

  it("CSS keeps its tokens", async () => {
    function tokensOf(css) {
      const tokens = [];
      tokenize(
        css,
        (type, start, end) =>
          type !== tokenTypes.Comment && tokens.push(type === tokenTypes.WhiteSpace ? " " : css.slice(start, end)),
      );
      return tokens
        .join("|")
        .replace(/( \|)+/g, " |")
        .replace(/^( \|?)+|(\|? )+$/g, "");
    }
    const text = textOf(
      "/*c*/",
      "/*c*/",
      " ",
      "\n",
      "a",
      "1",
      ".",
      "-",
      "#",
      "(",
      ")",
      "{",
      ":",
      "\\31",
      "\\ ",
      "\\:",
      '"/*"',
      "url(//)",
      "'b\n;",
      "%",
      "@",
    );
    const property = fc.asyncProperty(text, async (css) => {
      expect(tokensOf(await strip("css", `${css};`))).toBe(tokensOf(`${css};`));
    });
    await fc.assert(property, { seed: 2, numRuns: 5000 });
  });

  it.each([
    [
      "scss",
      (text) => sass.compileString(`$a: 4; $b: "x";\n${text}`, { style: "compressed", logger: sass.Logger.silent }).css,
      ["a { b : $a - 1 $a + $a }", '.a #{ $b } .b { c : #{ $b } d url( $b + "/a)//b" ) }', "a { b: c { d : e } }"],
    ],
    [
      "less",
      async (text) => (await less.render(`@a: 4; @b: x;\n${text}`, { compress: true })).css,
      ["a { b : ( @a - 1 ) @a - @a }", ".a @{b} .b { & .c { d : e } }", ".m ( @c ) { d : @c } a { .m ( 1 ) ; }"],
    ],
  ])("%s compiles to the same CSS", async (language, compile, own) => {
    const gap = fc.constantFrom("", " ", " ", " ", "/* c */", " /* c */", "/* c */ ", " /* c */ ", "// c\n");
    const program = fc.constantFrom(".a .b > c :hover , d { e : 1px f ! important ; }", ...own);
    // A compiler may hand a comment on, with the space around it.
    const cssOf = async (text) =>
      (await compile(text)).replace(/(?:\s|\/\*.*?\*\/)+/g, " ").replace(/\s*([:;{}!,])\s*/g, "$1");
    const property = fc.asyncProperty(program, fc.array(gap, { minLength: 20, maxLength: 20 }), async (code, gaps) => {
      const source = code
        .split(" ")
        .map((token, index) => token + gaps[index % gaps.length])
        .join("");
      const before = await cssOf(source).catch(() => undefined);
      fc.pre(before !== undefined);
      expect(await cssOf(await strip(language, source)), source).toBe(before);
    });
    await fc.assert(property, { seed: 5, numRuns: 400, endOnFailure: true });
  });

  it("HTML keeps its document", async () => {
    function withoutComments(node) {
      node.childNodes &&= node.childNodes.filter(({ nodeName }) => nodeName !== "#comment").map(withoutComments);
      return node;
    }
    const documentOf = (html) => serialize(withoutComments(parse(html)));
    const text = textOf(
      "<!--c-->",
      "<!--c-->",
      "<pre>",
      "<",
      "b>",
      "&",
      "amp",
      ";",
      "\n",
      "\r",
      " ",
      "<textarea>",
      "</textarea>",
    );
    const property = fc.asyncProperty(text, async (html) => {
      expect(documentOf(await strip("html", html))).toBe(documentOf(html));
    });
    await fc.assert(property, { seed: 3, numRuns: 5000 });
  });

  it.each(["scss", "less", "json"])("%s ends in a result or a located error", async (language) => {
    const text = textOf("/*", "*/", "//", "\n", '"', "'", "\\", "#{", "}", "url(", ")", "--a:", ";", "`", "a", " ");
    const property = fc.asyncProperty(text, async (source) => {
      const outcome = await strip(language, source).catch((error) => error);
      if (outcome instanceof TextError) expect(outcome.offset).toBeLessThan(source.length);
      else if (/\/[*/]/.test(source)) expect(outcome).toBeTypeOf("string");
      else expect(outcome).toBe(source);
    });
    await fc.assert(property, { seed: 4, numRuns: 3000 });
  });
});
