import { measured } from "../engines/report.ts";
import type { LoaderContext } from "../host/loader-context.ts";
import { currentCompilation, isRspack } from "../host/private-fields.ts";
import { describeCrash } from "../messages/crashes.ts";
import type { SourceMap } from "../text/source-maps.ts";

export interface LoaderInput {
  /** Bytes when the loader exports `raw = true`. */
  content: Buffer | string;
  map: SourceMap | undefined;
  meta: unknown;
}

export interface LoaderResult {
  content: Buffer | string;
  map?: SourceMap;
  meta?: unknown;
}

export type Loader = (this: LoaderContext, content: Buffer | string, map?: SourceMap | string, meta?: unknown) => void;

/** A loader that can be called from another for its result. */
export type SyncLoader = (
  this: LoaderContext,
  content: Buffer | string,
  map?: SourceMap | string,
  meta?: unknown,
) => Buffer | string | undefined;

export type PromiseLoader = (this: LoaderContext, ...input: Parameters<Loader>) => Promise<string>;

/** Loaders hand on a map as an object, as JSON or as a generator, and for none `null`, `false` or `""`. */
function incomingMap(map: unknown): SourceMap | undefined {
  if (!map) return undefined;
  const parsed: unknown = typeof map === "string" ? JSON.parse(map.replace(/^\)]}'[^\n]*\n/, "")) : map;
  const { toJSON } = (parsed ?? {}) as { toJSON?: () => SourceMap };
  return typeof toJSON === "function" ? toJSON.call(parsed) : ((parsed as SourceMap | null) ?? undefined);
}

function answerLater(loader: LoaderContext, work: Promise<LoaderResult>): void {
  const callback = loader.async();
  // webpack parses a result inside the callback. Many files through a loader, then many through the parser, is some
  // 4% quicker than alternating. Rspack parses on another thread, which must not be kept waiting.
  const isBatched = currentCompilation(loader) !== undefined && !isRspack(loader);
  const done: typeof callback = isBatched ? (...answer) => void setImmediate(() => callback(...answer)) : callback;
  work.then(
    (result) => done(null, result.content, result.map, result.meta),
    (error: unknown) => done(describeCrash(loader, error)),
  );
}

/** Adapts a function that returns its result to the bundler's callback. Only a crash is reported with a stack. */
export function defineLoader(
  run: (loader: LoaderContext, input: LoaderInput) => LoaderResult | Promise<LoaderResult>,
): Loader {
  return function (content, map, meta) {
    const start = async (): Promise<LoaderResult> => run(this, { content, map: incomingMap(map), meta });
    answerLater(this, measured(this, start));
  };
}

/**
 * As `defineLoader`, for a loader that returns its result, which is what its wrappers rely on. Only where `run` has to
 * wait does the result go to the callback.
 */
export function defineSyncLoader(
  run: (loader: LoaderContext, input: LoaderInput) => Buffer | string | Promise<LoaderResult>,
): SyncLoader {
  return function (content, map, meta) {
    try {
      const result = measured(this, () => run(this, { content, map: incomingMap(map), meta }));
      if (!(result instanceof Promise)) return result;
      answerLater(this, result);
      return undefined;
    } catch (error) {
      throw describeCrash(this, error);
    }
  };
}

/** For a loader whose published namesake is an async function: its wrappers await the text that it returns. */
export function definePromiseLoader(
  run: (loader: LoaderContext, input: LoaderInput) => Promise<string>,
): PromiseLoader {
  return async function (content, map, meta) {
    try {
      return await measured(this, () => run(this, { content, map: incomingMap(map), meta }));
    } catch (error) {
      throw describeCrash(this, error);
    }
  };
}
