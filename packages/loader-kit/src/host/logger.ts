import type { LoaderContext, Logger } from "./loader-context.ts";

function ignore(): void {}

const SILENT: Logger = { error: ignore, warn: ignore, info: ignore, log: ignore, debug: ignore };

/** The bundler's logger, or one that drops everything where the host has none. */
export function loggerOf(loader: LoaderContext, name: string): Logger {
  return loader.getLogger?.(name) ?? SILENT;
}
