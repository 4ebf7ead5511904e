// The only file that reads the private fields of the loader context. Under thread-loader and
// Rspack's `parallel` they are partial copies or absent, so every function here copes without them.
import type { LoaderContext } from "./loader-context.ts";

interface Hook {
  tap(name: string, listener: () => void): void;
}

export interface OutputOptions {
  hashFunction?: string;
  hashDigest?: string;
  hashDigestLength?: number;
  hashSalt?: string;
  environment?: Record<string, boolean | undefined>;
}

export interface CompilerOptions {
  devtool?: string | false;
  externals?: unknown;
  plugins?: unknown[];
  output?: OutputOptions;
  experiments?: { buildHttp?: unknown; css?: unknown };
  module?: { rules?: unknown[] };
}

interface Compiler {
  options?: CompilerOptions;
  root?: Compiler;
  hooks?: { shutdown?: Hook };
}

interface PrivateFields {
  _compiler?: Compiler;
  _compilation?: { options?: CompilerOptions; outputOptions?: OutputOptions; hooks?: object };
  _module?: { type?: string; matchResource?: string };
}

function privateFields(loader: LoaderContext): PrivateFields {
  return loader as PrivateFields;
}

export function compilerOptions(loader: LoaderContext): CompilerOptions {
  const { _compiler, _compilation } = privateFields(loader);
  return _compiler?.options ?? _compilation?.options ?? {};
}

export function outputOptions(loader: LoaderContext): OutputOptions {
  return privateFields(loader)._compilation?.outputOptions ?? compilerOptions(loader).output ?? {};
}

/** How the bundler will read the last loader's result: "javascript/auto", "asset/resource", "css/auto"… */
export function moduleType(loader: LoaderContext): string | undefined {
  return privateFields(loader)._module?.type;
}

/** The name before `!=!` in the module's request. */
export function matchResource(loader: LoaderContext): string | undefined {
  return privateFields(loader)._module?.matchResource || undefined;
}

/** An identity for the current build or rebuild, to key a WeakMap with. Undefined in a worker. */
export function currentCompilation(loader: LoaderContext): object | undefined {
  const compilation = privateFields(loader)._compilation;
  return compilation?.hooks ? compilation : undefined;
}

/** An identity that lasts over rebuilds and is shared with child compilers. Undefined in a worker. */
export function rootCompiler(loader: LoaderContext): object | undefined {
  const compiler = privateFields(loader)._compiler;
  return compiler?.hooks ? (compiler.root ?? compiler) : undefined;
}

/** Returns false where there is no compiler to listen to. */
export function onCompilerClose(loader: LoaderContext, listener: () => void): boolean {
  const shutdown = (rootCompiler(loader) as Compiler | undefined)?.hooks?.shutdown;
  shutdown?.tap("loadwright", listener);
  return shutdown !== undefined;
}
