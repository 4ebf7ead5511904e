import { checkOptions } from "@loadwright/loader-kit";
import type { Compiler } from "./host-types.ts";
import { redirectGetResolve } from "./loader-requests.ts";
import { ModuleRequests } from "./module-requests.ts";
import { optionsSchema, type Options } from "./options.ts";
import { RspackChoices } from "./rspack-choices.ts";
import { VariantFinder } from "./variant-finder.ts";
import { isScript, suffixesOf } from "./variant-names.ts";

export type { Options } from "./options.ts";

const NAME = "SceneResolvePlugin";

/** Resolves `./cart` to `cart.<scene>.<platform>`, `cart.<scene>` or `cart.<platform>`, where such a file exists. */
export class SceneResolvePlugin {
  /** `require()` gives the class, so this lets it be destructured as well. */
  static readonly SceneResolvePlugin: typeof SceneResolvePlugin = SceneResolvePlugin;

  readonly #suffixes: string[];

  constructor(options: Options = {}) {
    this.#suffixes = suffixesOf(checkOptions(optionsSchema, options));
  }

  apply(host: object): void {
    if (!("hooks" in host && "webpack" in host)) {
      throw new Error(`${optionsSchema.packageName}: put the plugin in "plugins", not in "resolve.plugins".`);
    }
    const compiler = host as Compiler;
    const suffixes = this.#suffixes;
    if (suffixes.length === 0) return;

    const { cache } = compiler.options;
    if (typeof cache === "object" && (cache.type === "filesystem" || cache.type === "persistent")) {
      cache.version = `${cache.version ?? ""}|${suffixes.join()}`;
    }
    const choices = compiler.webpack.rspackVersion ? new RspackChoices(compiler, NAME) : undefined;

    compiler.hooks.compilation.tap(NAME, (compilation, { normalModuleFactory: factory }) => {
      const extensions = compiler.options.resolve.extensions ?? [];
      const scripts = extensions.map((one) => (one === "..." ? ".js" : one)).filter(isScript);
      const compounds = extensions.filter((one) => one !== "..." && one.lastIndexOf(".") > 0);
      const finder = new VariantFinder({ suffixes, scripts, compounds });
      const requests = new ModuleRequests(factory, finder);

      // This hook comes after externals, IgnorePlugin and NormalModuleReplacementPlugin have seen the written request.
      factory.hooks.resolve.tapPromise({ name: NAME, stage: -100 }, async (data) => {
        const choice = await requests.redirect(data);
        if (choice && choices) choices.add(choice, data.contextInfo.issuer);
        else for (const file of choice?.missing ?? []) data.missingDependencies.add(file);
      });
      if (choices) {
        factory.hooks.afterResolve.tapPromise({ name: NAME, stage: -100 }, async (data) => {
          const choice = await requests.redirectResolved(data);
          if (choice) choices.add(choice, data.contextInfo.issuer);
        });
      }
      const { loader } = compiler.webpack.NormalModule.getCompilationHooks(compilation);
      loader.tap(NAME, (context) => redirectGetResolve(context, factory, finder));
    });
  }
}

export { SceneResolvePlugin as default, SceneResolvePlugin as "module.exports" };
