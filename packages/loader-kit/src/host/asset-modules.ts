import type { LoaderContext } from "./loader-context.ts";
import { cachesOnDisk, privateFields } from "./private-fields.ts";

export type AssetSteering =
  | { dataUri: string }
  | { filename: string; outputPath?: string; publicPath?: string; emit: boolean; immutable: boolean };

interface AssetModule {
  type?: string;
  parser?: object;
  generator?: object;
  generatorOptions?: { filename?: unknown };
}

/** Parsers and generators are shared between modules, and put back before every rebuild: hence a layer over each. */
function layOver(module: AssetModule, key: "parser" | "generator", fields: object): void {
  let shared = module[key];
  Object.defineProperty(module, key, {
    configurable: true,
    get: () => shared && (Object.assign(Object.create(shared), fields) as object),
    set(value: object | undefined) {
      shared = value;
    },
  });
}

/** Keeps webpack from filling in the brackets of a finished name. */
function literalTemplate(text: string): string {
  return text.replace(/\[([\w:]+)\]/g, "[\\$1\\]");
}

/** The name to give `emitFile`. webpack reads it as a template, so that `[id]/a.png` would be written elsewhere. */
export function literalAssetName(loader: LoaderContext, name: string): string {
  return name.includes("[") && "generator" in (privateFields(loader)._module ?? {}) ? literalTemplate(name) : name;
}

/**
 * Decides what webpack makes of an asset module. Rspack keeps these settings out of a loader's reach, as does a
 * worker, and a rule that has its own `generator.filename` or asks for no file is left as it is.
 */
export function steerAssetModule(loader: LoaderContext, steering: AssetSteering): void {
  const module: AssetModule | undefined = privateFields(loader)._module;
  if (!module?.generator || !module.parser || module.generatorOptions?.filename) return;
  if (module.type !== "asset/resource" && module.type !== "asset") return;

  layOver(module, "parser", { dataUrlCondition: "dataUri" in steering });
  if ("dataUri" in steering) layOver(module, "generator", { dataUrlOptions: () => steering.dataUri });
  else {
    const { filename, outputPath, publicPath, emit, immutable } = steering;
    layOver(module, "generator", {
      filename(_: unknown, info?: { immutable?: boolean }) {
        if (info && immutable) info.immutable = true;
        return literalTemplate(filename);
      },
      ...(outputPath && { outputPath: literalTemplate(outputPath) }),
      ...(publicPath !== undefined && { publicPath: literalTemplate(publicPath) }),
      ...(!emit && { emit }),
    });
  }
  // A module that is read back from disk has the shared generator again.
  if (cachesOnDisk(loader)) loader.cacheable(false);
}
