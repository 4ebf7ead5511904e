import {
  checkOptions,
  Diagnostic,
  emitAsFile,
  fileFields,
  findModule,
  isAssetModule,
  isObject,
  messageOf,
  parseOptionQuery,
  type FileOptions,
  type LoaderContext,
  type LoaderInput,
  type LoaderResult,
} from "@loadwright/loader-kit";
import { optionsSchema, type UrlOptions } from "./options.ts";
import { runLoader } from "./run-loader.ts";

interface Fallback {
  /** Undefined for the built-in one. */
  file: string | undefined;
  /** url-loader's options as they were written, under the fallback's own. */
  options: Record<string, unknown>;
  own: Record<string, unknown>;
}

const FILE_LOADERS = ["file-loader", "@loadwright/file-loader"];
const NAMES_AN_INLINING_OPTION = /["'](?:limit|mimetype|encoding|generator)["']/;

const fallbacks = new WeakMap<UrlOptions, Fallback>();

function asObject(options: unknown): Record<string, unknown> {
  const parsed =
    typeof options === "string" ? parseOptionQuery(`?${options.replace(/^\?/, "")}`, optionsSchema) : options;
  return isObject(parsed) ? parsed : {};
}

function findFallback(loader: LoaderContext, fallback: NonNullable<UrlOptions["fallback"]>): Fallback {
  const { loader: request = "", options } = typeof fallback === "string" ? { loader: fallback } : fallback;
  const [name = "", ...query] = request.split("?");
  const own = { ...asObject(query.join("?")), ...asObject(options) };
  const { fallback: _, ...inherited } = asObject(loader.query);
  const file = name ? findModule(name, [loader.rootContext]) : undefined;
  if (name && !file && !FILE_LOADERS.includes(name)) {
    throw new Diagnostic(
      `${optionsSchema.packageName}: the fallback loader "${name}" was not found. Install it, or give its absolute path.`,
    );
  }
  return { file, options: { ...inherited, ...own }, own };
}

/** Handles a file that is over the limit. */
export async function fallBack(
  loader: LoaderContext,
  input: LoaderInput & { content: Buffer },
  options: UrlOptions,
): Promise<LoaderResult> {
  const emit = (fileOptions: FileOptions): LoaderResult => ({
    content: emitAsFile(loader, input.content, fileOptions),
  });
  if (options.fallback === undefined) return emit(options);

  let fallback = fallbacks.get(options);
  if (!fallback) fallbacks.set(options, (fallback = findFallback(loader, options.fallback)));
  // Another loader would give JavaScript, which an asset module must not hold.
  if (fallback.file === undefined || isAssetModule(loader)) {
    return emit(checkOptions({ ...optionsSchema, fields: fileFields }, fallback.options));
  }
  loader.addBuildDependency(fallback.file);
  try {
    return await runLoader(loader, fallback.file, fallback.options, input);
  } catch (error) {
    // A loader that refuses options it does not know gets only its own.
    if (!NAMES_AN_INLINING_OPTION.test(messageOf(error))) throw error;
    const { limit: _l, mimetype: _m, encoding: _e, generator: _g, ...others } = fallback.options;
    return runLoader(loader, fallback.file, { ...others, ...fallback.own }, input);
  }
}
