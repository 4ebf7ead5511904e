import type { LoaderContext } from "./loader-context.ts";
import { compilerOptions, currentCompilation, rootCompiler } from "./private-fields.ts";

interface AssetSource {
  source(): string | Buffer;
}

interface AssetCompilation {
  hooks: { processAssets: { tap(options: { name: string; stage: number }, listener: () => void): void } };
  getAssets(): { name: string; source: AssetSource }[];
  updateAsset(name: string, source: AssetSource): void;
}

interface RspackCompiler {
  rspack?: { sources: { ConcatSource: new (...parts: (string | AssetSource)[]) => AssetSource } };
  hooks: { thisCompilation: { tap(name: string, listener: (compilation: AssetCompilation) => void): void } };
}

const AFTER_MINIFIERS = 450;
const prefixingCompilers = new WeakSet<object>();

/**
 * On Rspack, puts a text before each minified file for which `prefixFor` gives one, in this build and later ones.
 * Rspack notices the late tap when it next executes a module, which its CSS extraction does. Returns false elsewhere.
 */
export function prefixMinifiedAssets(
  loader: LoaderContext,
  prefixFor: (name: string, read: () => string) => string | undefined,
): boolean {
  const compiler = rootCompiler(loader) as RspackCompiler | undefined;
  const sources = compiler?.rspack?.sources;
  if (!compiler || !sources || !compilerOptions(loader).optimization?.minimize) return false;
  if (prefixingCompilers.has(compiler)) return true;
  prefixingCompilers.add(compiler);
  const listen = (compilation: AssetCompilation): void =>
    compilation.hooks.processAssets.tap({ name: "loadwright", stage: AFTER_MINIFIERS }, () => {
      for (const { name, source } of compilation.getAssets()) {
        const prefix = prefixFor(name, () => source.source().toString());
        if (prefix) compilation.updateAsset(name, new sources.ConcatSource(prefix, source));
      }
    });
  listen(currentCompilation(loader) as AssetCompilation);
  compiler.hooks.thisCompilation.tap("loadwright", listen);
  return true;
}
