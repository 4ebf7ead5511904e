import { perCompiler } from "./lifetimes.ts";
import type { LoaderContext } from "./loader-context.ts";
import { cachesOnDisk, currentCompilation, rootCompiler } from "./private-fields.ts";

interface AssetSource {
  source(): string | Buffer;
}

interface AssetCompilation {
  compiler: { parentCompilation?: AssetCompilation };
  hooks: { processAssets: { tap(options: { name: string; stage: number }, listener: () => void): void } };
  getAssets(): { name: string; source: AssetSource }[];
  updateAsset(name: string, source: AssetSource): void;
}

interface AssetCompiler {
  webpack: { sources: { ConcatSource: new (...parts: (string | AssetSource)[]) => AssetSource } };
  hooks: { thisCompilation: { tap(name: string, listener: (compilation: AssetCompilation) => void): void } };
}

/** What to put before an emitted stylesheet, if anything. */
type PrefixFor = (css: string) => string | undefined;

const STAGES = { beforeMinifiers: 100, afterMinifiers: 450 };
const prefixersOf = perCompiler(() => new Set<PrefixFor>());

function outermost(compilation: AssetCompilation): AssetCompilation {
  const parent = compilation.compiler.parentCompilation;
  return parent ? outermost(parent) : compilation;
}

/**
 * Puts a text before each emitted stylesheet for which `prefixFor` gives one, in this build and later ones. Rspack
 * notices the late tap when it next executes a module, which its CSS extraction does. Does nothing in a worker.
 */
export function prefixStylesheets(loader: LoaderContext, stage: keyof typeof STAGES, prefixFor: PrefixFor): void {
  const compiler = rootCompiler(loader) as AssetCompiler | undefined;
  if (!compiler) return;
  // A build that took this module from disk would not run the loader, and so not get the prefix.
  if (cachesOnDisk(loader)) loader.cacheable(false);
  if (prefixersOf(loader).has(prefixFor)) return;
  prefixersOf(loader).add(prefixFor);

  const listen = (compilation: AssetCompilation): void =>
    compilation.hooks.processAssets.tap({ name: "loadwright", stage: STAGES[stage] }, () => {
      for (const { name, source } of compilation.getAssets()) {
        const prefix = /\.css(?:\?|$)/i.test(name) && prefixFor(source.source().toString());
        if (prefix) compilation.updateAsset(name, new compiler.webpack.sources.ConcatSource(prefix, source));
      }
    });
  listen(outermost(currentCompilation(loader) as AssetCompilation));
  compiler.hooks.thisCompilation.tap("loadwright", listen);
}
