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
  perCompilation,
  perObject,
  readOptions,
  writtenOptions,
  type LoaderContext,
  type LoaderInput,
} from "@loadwright/loader-kit";
import { optionsSchema, type UrlOptions } from "./options.ts";
import { awaited, runLoader, type Outcome } from "./run-loader.ts";

interface Fallback {
  /** Undefined for the built-in one. */
  file: string | undefined;
  /** url-loader's options as they were written, under the fallback's own. */
  options: Record<string, unknown>;
  own: Record<string, unknown>;
}

const FILE_LOADERS = ["file-loader", "@loadwright/file-loader"];
const NAMES_AN_INLINING_OPTION = /["'](?:limit|mimetype|encoding|generator)["']/;

function asObject(options: unknown): Record<string, unknown> {
  const parsed =
    typeof options === "string" ? parseOptionQuery(`?${options.replace(/^\?/, "")}`, optionsSchema) : options;
  return isObject(parsed) ? parsed : {};
}

function findFallback(loader: LoaderContext, fallback: NonNullable<UrlOptions["fallback"]>): Fallback {
  const { loader: request = "", options } = typeof fallback === "string" ? { loader: fallback } : fallback;
  const [name = "", ...query] = request.split("?");
  const own = { ...asObject(query.join("?")), ...asObject(options) };
  const { fallback: _, ...inherited } = asObject(writtenOptions(loader));
  const file = name ? findModule(name, [loader.rootContext]) : undefined;
  if (name && !file && !FILE_LOADERS.includes(name)) {
    throw new Diagnostic(
      `${optionsSchema.packageName}: the fallback loader "${name}" was not found. Install it, or give its absolute path.`,
    );
  }
  return { file, options: { ...inherited, ...own }, own };
}

/** The fallback is looked for anew in each build, since it may have been installed in between. */
const fallbacksOfBuild = perCompilation(() =>
  perObject((options: UrlOptions, loader: LoaderContext) => findFallback(loader, options.fallback!)),
);

const fileSchema = { ...optionsSchema, fields: fileFields };

/** Handles a file that is over the limit. */
export function fallBack(
  loader: LoaderContext,
  input: LoaderInput & { content: Buffer },
  options: UrlOptions,
): Outcome {
  if (options.fallback === undefined) return emitAsFile(loader, input.content, readOptions(loader, fileSchema));

  const fallback = fallbacksOfBuild(loader)(options, loader);
  const { file } = fallback;
  // Another loader would give JavaScript, which an asset module must not hold.
  if (file === undefined || isAssetModule(loader)) {
    return emitAsFile(loader, input.content, checkOptions(fileSchema, fallback.options));
  }
  loader.addBuildDependency(file);
  // A loader that refuses options it does not know gets only its own.
  const retry = (error: unknown): Outcome => {
    if (!NAMES_AN_INLINING_OPTION.test(messageOf(error))) throw error;
    const { limit: _l, mimetype: _m, encoding: _e, generator: _g, ...others } = fallback.options;
    return runLoader(loader, file, { ...others, ...fallback.own }, input);
  };
  try {
    const outcome = runLoader(loader, file, fallback.options, input);
    return outcome instanceof Promise ? outcome.catch((error: unknown) => awaited(retry(error))) : outcome;
  } catch (error) {
    return retry(error);
  }
}
