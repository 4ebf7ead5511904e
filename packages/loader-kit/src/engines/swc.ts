import { createRequire } from "node:module";
import path from "node:path";
import type { Options, Output } from "@swc/core";
import { findPeer, loadModule } from "../config-files/peer-dependency.ts";
import { oncePerBuild, perProcess } from "../host/lifetimes.ts";
import type { LoaderContext } from "../host/loader-context.ts";
import { Diagnostic, messageOf } from "../messages/diagnostics.ts";
import { relativeRequest } from "../text/relative-request.ts";
import { composeMaps, type SourceMap } from "../text/source-maps.ts";
import { isFastMode, logFallback } from "./fast-mode.ts";
import { mayOverflowNativeStack } from "./nesting.ts";

export type SwcOptions = Options;

export interface Swc {
  version: string;
  transform(source: string, options: SwcOptions): Promise<Output>;
}

/** Older versions lack options that we set. */
const OLDEST_MINOR = 16;
const INSTALL = "Install it with: npm install --save-dev @swc/core@^1.16";

function isSupported({ version }: Swc): boolean {
  const [major, minor = 0] = version.split(".").map(Number);
  return major === 1 && minor >= OLDEST_MINOR;
}

/** SWC, or the rest of a sentence that says why it cannot be used. */
const loadSwc = oncePerBuild(async (loader): Promise<Swc | string> => {
  const file = findPeer(loader, "@swc/core");
  if (!file) return "was not found";
  try {
    const swc = (await loadModule(file)) as Swc;
    return isSupported(swc) ? swc : `is version ${swc.version} here, not 1.${OLDEST_MINOR} or a later 1.x`;
  } catch (error) {
    return `could not be loaded (${messageOf(error).split("\n", 1)[0]})`;
  }
});

/**
 * SWC, if the rule's `engine` or else the project's fast switch asks for it. Where it is missing, the switch falls back
 * on the loader's usual compiler, and an explicit `engine` is an error.
 */
export async function chooseSwc(
  loader: LoaderContext,
  packageName: string,
  engine: string | undefined,
): Promise<Swc | undefined> {
  if (engine === undefined ? !isFastMode(loader) : engine !== "swc") return undefined;
  const swc = await loadSwc(loader, loader.rootContext);
  if (typeof swc !== "string") return swc;
  if (engine) throw new Diagnostic(`${packageName} needs "@swc/core" for engine: "swc", but it ${swc}. ${INSTALL}`);
  logFallback(loader, `Fast mode is off for ${packageName}, because "@swc/core" ${swc}. ${INSTALL}`);
  // Installing SWC changes no file that this module has registered.
  loader.cacheable(false);
  return undefined;
}

const HELPERS = "@swc/helpers";
export const swcHelpersFolder: () => string = perProcess(() =>
  path.dirname(createRequire(import.meta.url).resolve("@swc/helpers/package.json")),
);

export function isSwcHelper(file: string): boolean {
  return file.startsWith(swcHelpersFolder() + path.sep);
}

/** Whether SWC may import its helpers here. A helper must not import itself, and the source's own imports must stay. */
function canImportHelpers(file: string, source: string): boolean {
  return !isSwcHelper(file) && !source.includes(HELPERS);
}

/** The project need not have @swc/helpers, so the imports that SWC wrote get a relative path to the loader's copy. */
function withOwnHelpers(code: string, file: string): string {
  const start = `"${HELPERS}/_/`;
  const [first = "", ...others] = code.split(start);
  let result = first;
  for (const rest of others) {
    const end = rest.indexOf('"');
    const name = rest.slice(0, end);
    const helper = result.endsWith("require(") ? `cjs/${name}.cjs` : `esm/${name}.js`;
    result += JSON.stringify(relativeRequest(path.dirname(file), path.join(swcHelpersFolder(), helper)));
    result += rest.slice(end + 1);
  }
  return result;
}

/** SWC did not compile a file. The loader's usual compiler then does, and reports what is wrong with it. */
export class SwcError extends Error {
  /** For the build report. */
  readonly reason: string;

  constructor(reason: string, cause?: unknown) {
    super(reason, { cause });
    this.reason = reason;
  }
}

/**
 * Compiles one file on a thread of SWC's, with no `.swcrc`. With `sourceMaps`, the map is chained onto the incoming one.
 * With `jsc.externalHelpers`, helpers come from the loader's own dependency. Rejects with an `SwcError`.
 */
export async function runSwc(
  swc: Swc,
  { resourcePath }: Pick<LoaderContext, "resourcePath">,
  input: { source: string; map?: SourceMap | undefined },
  options: SwcOptions,
): Promise<{ code: string; map: SourceMap | undefined }> {
  if (mayOverflowNativeStack(input.source)) throw new SwcError("code that is nested very deeply");
  const externalHelpers = Boolean(options.jsc?.externalHelpers) && canImportHelpers(resourcePath, input.source);
  const output = await swc
    .transform(input.source, {
      filename: resourcePath,
      swcrc: false,
      configFile: false,
      inputSourceMap: false,
      inlineSourcesContent: false,
      ...options,
      jsc: { ...options.jsc, externalHelpers },
    })
    .catch((error: unknown) => {
      throw new SwcError("code that SWC refuses", error);
    });
  const code = externalHelpers ? withOwnHelpers(output.code, resourcePath) : output.code;
  if (!output.map) return { code, map: undefined };
  const { names, mappings } = JSON.parse(output.map) as SourceMap;
  const own = { version: 3, sources: [resourcePath], sourcesContent: [input.source], names, mappings };
  return { code, map: composeMaps(own, input.map, resourcePath) };
}
