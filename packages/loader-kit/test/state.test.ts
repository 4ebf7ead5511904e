import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, it } from "vitest";
import { findModuleState } from "./module-state.ts";

const packages = fileURLToPath(new URL("../..", import.meta.url));

/** What is under `runtime/` runs in the browser. */
const sourcesOf = (name) =>
  fs
    .readdirSync(path.join(packages, name, "src"), { recursive: true })
    .map((file) => `${name}/src/${file.replaceAll("\\", "/")}`)
    .filter((file) => file.endsWith(".ts") && !file.endsWith(".d.ts") && !file.includes("/runtime/"))
    .map((file) => ({ file, ...findModuleState(fs.readFileSync(path.join(packages, file), "utf8")) }));
// The harness and the swap run in no build.
const names = fs.readdirSync(packages).filter((name) => !["loader-test", "swap"].includes(name));

describe.each(names.filter((name) => fs.existsSync(path.join(packages, name, "src"))))("%s", (name) => {
  const sources = sourcesOf(name);

  it("declares all its state through host/lifetimes.ts", () => {
    const others = sources.filter(({ file }) => file !== "loader-kit/src/host/lifetimes.ts");
    expect(others.flatMap(({ file, state }) => state.map((one) => `${file}: ${one}`))).toEqual([]);
  });

  it.skipIf(name.endsWith("-plugin"))("taps hooks only in the kit's host folder", () => {
    const others = sources.filter(({ file }) => !file.startsWith("loader-kit/src/host/"));
    expect(others.flatMap(({ file, hooks }) => hooks.map((one) => `${file}: ${one}`))).toEqual([]);
  });
});

it.each([
  "let a;",
  "export const a = new Map<string, string>();",
  "const a = { known: new WeakSet() } as const;",
  "const a = new Clock();",
  "const a = createQueue();",
  "const a = (() => { let count = 0; return () => count++; })();",
  "const a: string[] = []; function f() { a.push(''); }",
  "const a = { count: 0 }; const f = () => a.count++;",
  "const a = new Set(['x']); const f = () => a?.add('y');",
  "const a = {}; function f(key) { (a as Record<string, number>)[key] ??= 1; }",
  "import { a } from './a.ts'; function f() { Object.assign(a, {}); }",
  "class A { static a = 0; }",
])("takes %j for state", (text) => {
  expect(findModuleState(text).state).toEqual(["a"]);
});

it.each([
  "const a = new Set(['x']); const f = (name) => a.has(name);",
  "const a = perProcess(() => new Map()); const f = () => a().set(1, 2);",
  "const a = []; function f({ a }) { a.push(1); } function g() { const a = []; a.push(1); }",
  "const a = new Uint8Array(9); for (const at of [1, 2]) a[at] = 1;",
])("does not take %j for state", (text) => {
  expect(findModuleState(text).state).toEqual([]);
});

it("notices a global variable and a tapped hook", () => {
  const text = "function f(compiler) { globalThis[KEY] = 1; compiler.hooks.done?.tap('a', f); }";
  expect(findModuleState(text)).toEqual({ state: ["globalThis"], hooks: ["compiler.hooks.done?.tap"] });
});
