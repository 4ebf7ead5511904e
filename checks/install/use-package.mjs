import assert from "node:assert/strict";
import path from "node:path";
import { runNode } from "./command.mjs";
import { FIXTURES, LOADER_TEST, stylesFixture } from "./fixtures.mjs";
import { buildFixture, typeCheck, writeFiles } from "./project.mjs";

// A package is given as `{ name, specifier }`: its folder's name, and what the project calls it.

export function fixtureOf(name) {
  const fixture = name === "loader-test" ? LOADER_TEST : FIXTURES[name];
  assert.ok(fixture, `${name} has no fixture. Add one to checks/install/fixtures.mjs.`);
  return fixture;
}

export async function usePackage(dir, bundler, { name, specifier }) {
  const fixture = fixtureOf(name);
  if (fixture.config) {
    await buildFixture(dir, bundler, { ...fixture, config: fixture.config(specifier) });
  } else {
    writeFiles(dir, { "script.mjs": fixture.script(specifier, bundler) });
    assert.equal(await runNode(dir, path.join(dir, "script.mjs")), fixture.expected);
  }
}

/** A wrong value must be refused, which shows that the types have not decayed to `any`. */
export async function useTypes(dir, packages, { withNodeTypes = false } = {}) {
  const sources = packages.flatMap(({ name, specifier }) => {
    const { options, peerOptions = options, optionsType = "Options", client } = fixtureOf(name);
    const [right, wrong] = withNodeTypes ? peerOptions : options;
    const usingOptions = `import type { ${optionsType} as Options } from "${specifier}";
export const right: Options = ${right};
// @ts-expect-error
export const wrong: Options = ${wrong};`;
    return client ? [usingOptions, client.replace("PACKAGE", specifier)] : [usingOptions];
  });
  const clients = packages.filter(({ name }) => fixtureOf(name).client).map(({ specifier }) => `${specifier}/client`);
  await typeCheck(dir, sources, withNodeTypes ? ["node", ...clients] : clients);
}

/** style-loader must recognise our css-loader under any name, and so make one module per stylesheet. */
export async function useStyleChain(dir, bundler, prefix) {
  const modules = await buildFixture(dir, bundler, stylesFixture(prefix));
  assert.deepEqual(modules.filter((name) => name.endsWith(".css")).sort(), ["./src/a.css", "./src/b.module.css"]);
}
