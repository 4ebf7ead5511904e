import { createRequire } from "node:module";
import path from "node:path";
import {
  Diagnostic,
  findModule,
  findPeer,
  loadModule,
  lookFor,
  perCompiler,
  perProcess,
  rememberFromFiles,
  splitResource,
  watchLookup,
  watchModule,
  type LoaderContext,
  type LocalImports,
} from "@loadwright/loader-kit";
import { describeFailureOf } from "./problems.ts";

export function defaultExport(exported: unknown): unknown {
  return (exported as { default?: unknown } | undefined)?.default ?? exported;
}

const isTypeScript = (file: string): boolean => /\.[cm]?ts$/.test(file);

async function evaluate(file: string): Promise<unknown> {
  if (!isTypeScript(file)) return loadModule(file);
  const { createJiti } = await import("jiti");
  return createJiti(file, { moduleCache: false }).import(file);
}

type Evaluations = WeakMap<LocalImports, Promise<unknown>>;

function evaluateOnce(evaluations: Evaluations, version: LocalImports, run: () => Promise<unknown>): Promise<unknown> {
  let exported = evaluations.get(version);
  if (!exported) {
    evaluations.set(version, (exported = run()));
    // The cause may be a package that gets installed later.
    exported.catch(() => evaluations.delete(version));
  }
  return exported;
}

const ofProcess = perProcess((): Evaluations => new WeakMap());
const ofCompiler = perCompiler((): Evaluations => new WeakMap());

/** The exports of a JavaScript or TypeScript file, which runs again only after it or a file it imports changed. */
async function importWatched(loader: LoaderContext, file: string): Promise<unknown> {
  return evaluateOnce(ofProcess(), await watchModule(loader, file), () => evaluate(file));
}

/** A config's value. Scripts set the environment between two builds, so CommonJS runs again for each compiler. */
export async function importConfig(loader: LoaderContext, file: string): Promise<unknown> {
  const version = await watchModule(loader, file);
  if (isTypeScript(file) || version.esModules.includes(version.entry))
    return importWatched(loader, file).then(defaultExport);
  return evaluateOnce(ofCompiler(loader), version, () => {
    delete createRequire(file).cache[version.entry];
    return evaluate(file).then(defaultExport);
  });
}

const locate = rememberFromFiles(async (loader, key): Promise<string | undefined> => {
  const [folder, name] = JSON.parse(key) as [string, string];
  try {
    return folder === loader.rootContext ? findPeer(loader, name) : findModule(name, [folder, loader.rootContext]);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_PACKAGE_PATH_NOT_EXPORTED") throw error;
    // A package that exports only for `import` is invisible to `require.resolve`.
    const found = await loader.getResolve({ conditionNames: ["node", "import"] })(folder, name);
    return found ? splitResource(found).file : undefined;
  }
});

/** The exports of a plugin, parser, stringifier or syntax by its name or path, as seen from the folder that names it. */
export async function importNamed(loader: LoaderContext, role: string, name: string, folder: string): Promise<unknown> {
  let file: string | undefined;
  try {
    file = await locate(loader, JSON.stringify([folder, name]));
    if (file) return await importWatched(loader, file);
  } catch (error) {
    throw describeFailureOf(loader, `${role} "${name}"`, "could not be loaded", error);
  }
  if (name.startsWith(".") || path.isAbsolute(name)) {
    watchLookup(loader, lookFor([path.resolve(folder, name), path.resolve(folder, `${name}.js`)]));
    throw new Diagnostic(`The PostCSS ${role} "${name}" was not found. Check the path.`);
  }
  const packageName = name.split("/", name.startsWith("@") ? 2 : 1).join("/");
  watchLookup(loader, lookFor([path.join(folder, "node_modules", packageName)]));
  throw new Diagnostic(
    `The PostCSS ${role} "${name}" was not found. Install it with: npm install --save-dev ${packageName}`,
  );
}
