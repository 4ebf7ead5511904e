import type { LoaderContext } from "../host/loader-context.ts";
import { TextError } from "../text/positions.ts";
import type { SourceMap } from "../text/source-maps.ts";
import { diagnosticAtOffset } from "./diagnostics.ts";

/** Runs a transform of `input`, and gives any `TextError` that it throws a file, a line and a code frame. */
export async function locateTextErrors<Result>(
  loader: LoaderContext,
  input: { source: string; map?: SourceMap | undefined },
  transform: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await transform();
  } catch (error) {
    throw error instanceof TextError ? diagnosticAtOffset(loader, input, error.offset, error.message) : error;
  }
}
