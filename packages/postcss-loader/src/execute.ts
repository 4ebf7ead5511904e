import { createRequire } from "node:module";
import path from "node:path";
import { compileFunction } from "node:vm";
import { Diagnostic, displayPath, messageOf, watchModule } from "@loadwright/loader-kit";
import type { LoaderContext } from "@loadwright/loader-kit";

/** Runs the loader's input as a CommonJS module, and gives its exports. */
export async function executeModule(loader: LoaderContext, code: string): Promise<unknown> {
  const file = loader.resourcePath;
  await watchModule(loader, file);
  const module = { exports: {} as unknown };
  const scope = {
    module,
    exports: module.exports,
    require: createRequire(file),
    __filename: file,
    __dirname: path.dirname(file),
  };
  try {
    compileFunction(code, Object.keys(scope), { filename: file }).apply(module.exports, Object.values(scope));
  } catch (error) {
    throw new Diagnostic(`${displayPath(loader, file)} could not be run as CommonJS: ${messageOf(error)}`);
  }
  const exported = module.exports as { __esModule?: boolean; default?: unknown } | undefined;
  return exported?.__esModule ? (exported.default ?? exported) : exported;
}
