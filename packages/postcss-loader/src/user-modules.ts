import path from "node:path";
import { Diagnostic, findModule, loadModule, lookFor, messageOf } from "@loadwright/loader-kit";
import { oncePerBuild, splitResource, watchLookup, watchModule } from "@loadwright/loader-kit";
import type { LoaderContext, Lookup } from "@loadwright/loader-kit";

export function defaultExport(exported: unknown): unknown {
  return (exported as { default?: unknown } | undefined)?.default ?? exported;
}

async function evaluate(file: string): Promise<unknown> {
  if (!/\.[cm]?ts$/.test(file)) return defaultExport(await loadModule(file));
  const { createJiti } = await import("jiti");
  return createJiti(file, { moduleCache: false }).import(file, { default: true });
}

const evaluated = new WeakMap<Lookup, Promise<unknown>>();

/** The default export of a JavaScript or TypeScript file, which runs again only after it or a file it imports changed. */
export async function importWatched(loader: LoaderContext, file: string): Promise<unknown> {
  const version = await watchModule(loader, file);
  let exported = evaluated.get(version);
  if (!exported) {
    evaluated.set(version, (exported = evaluate(file)));
    // The cause may be a package that gets installed later.
    exported.catch(() => evaluated.delete(version));
  }
  return exported;
}

const locate = oncePerBuild(async (loader, key): Promise<string | undefined> => {
  const [folder, name] = JSON.parse(key) as [string, string];
  try {
    return findModule(name, [folder, loader.rootContext]);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_PACKAGE_PATH_NOT_EXPORTED") throw error;
    // A package that exports only for `import` is invisible to `require.resolve`.
    const found = await loader.getResolve({ conditionNames: ["node", "import"] })(folder, name);
    return found ? splitResource(found).file : undefined;
  }
});

/** Loads a plugin, parser, stringifier or syntax by its name or path, as seen from the folder that names it. */
export async function importNamed(loader: LoaderContext, role: string, name: string, folder: string): Promise<unknown> {
  let file: string | undefined;
  try {
    file = await locate(loader, JSON.stringify([folder, name]));
    if (file) return await importWatched(loader, file);
  } catch (error) {
    throw new Diagnostic(`The PostCSS ${role} "${name}" could not be loaded: ${messageOf(error)}`);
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
