import { toPlainError } from "./diagnostics.ts";
import type { LoaderContext } from "./loader-context.ts";
import type { SourceMap } from "./source-maps.ts";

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

/** Adapts a function that returns its result to the bundler's callback, and keeps stack traces out of its errors. */
export function defineLoader(
  run: (loader: LoaderContext, input: LoaderInput) => LoaderResult | Promise<LoaderResult>,
): Loader {
  return function (content, map, meta) {
    const done = this.async();
    const start = async (): Promise<LoaderResult> =>
      run(this, { content, map: typeof map === "string" ? (JSON.parse(map) as SourceMap) : (map ?? undefined), meta });
    start().then(
      (result) => done(null, result.content, result.map, result.meta),
      (error: unknown) => done(toPlainError(error)),
    );
  };
}
