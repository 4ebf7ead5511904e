import Module, { createRequire } from "node:module";
import { watchModule, type LoaderContext } from "@loadwright/loader-kit";
import { describeFailureOf } from "./problems.ts";

/** Node has no public way to run a text as the module of a file. */
type CompilableModule = Module & { _compile(code: string, file: string): void };

/** Runs the loader's input as a CommonJS module, and gives its exports. */
export async function executeModule(loader: LoaderContext, code: string): Promise<unknown> {
  const file = loader.resourcePath;
  await watchModule(loader, file);
  const paths = createRequire(file).resolve.paths("any-package");
  const module = Object.assign(new Module(file) as CompilableModule, { filename: file, paths });
  try {
    module._compile(code, file);
  } catch (error) {
    throw describeFailureOf(loader, 'input under "execute"', "could not be run as CommonJS", error);
  }
  const exported = module.exports as { __esModule?: boolean; default?: unknown } | undefined;
  return exported?.__esModule ? (exported.default ?? exported) : exported;
}
