import assert from "node:assert/strict";
import path from "node:path";
import { runNode } from "./command.ts";
import { fixtureOf, stylesFixture } from "./fixtures.ts";
import { buildFixture, typeCheck, writeFiles } from "./project.ts";

export interface Installed {
  /** The name of the package's folder. */
  name: string;
  /** What the project calls it. */
  specifier: string;
}

export async function usePackage(dir: string, bundler: string, { name, specifier }: Installed): Promise<void> {
  const fixture = fixtureOf(name);
  if ("config" in fixture) {
    await buildFixture(dir, bundler, { ...fixture, config: fixture.config(specifier) });
  } else {
    writeFiles(dir, { "script.mjs": fixture.script(specifier, bundler) });
    assert.equal(await runNode(dir, path.join(dir, "script.mjs")), fixture.expected);
  }
}

/** A wrong value must be refused, which shows that the types have not decayed to `any`. */
export async function useTypes(
  dir: string,
  packages: readonly Installed[],
  { withNodeTypes = false } = {},
): Promise<void> {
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
export async function useStyleChain(dir: string, bundler: string, prefix: string): Promise<void> {
  const modules = await buildFixture(dir, bundler, stylesFixture(prefix));
  assert.deepEqual(modules.filter((name) => name.endsWith(".css")).sort(), ["./src/a.css", "./src/b.module.css"]);
}
