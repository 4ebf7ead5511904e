import type { CompileResult } from "sass";
import { recordingLogger, type LogEvent } from "../messages/log.ts";
import type { SassOptions } from "../options.ts";

/** One way of compiling the entry. */
export type Strategy = (options: SassOptions) => CompileResult | Promise<CompileResult>;

export type Outcome = { strategy: Strategy; log: LogEvent[] } & ({ result: CompileResult } | { error: unknown });

export async function attempt(strategy: Strategy, options: SassOptions): Promise<Outcome> {
  const log: LogEvent[] = [];
  try {
    return { strategy, log, result: await strategy({ ...options, logger: recordingLogger(log) }) };
  } catch (error) {
    return { strategy, log, error };
  }
}

/** Adds importers after the user's own. */
export function withImporters(options: SassOptions, ...more: SassOptions["importer"][]): SassOptions {
  return { ...options, importers: [...(options.importers ?? []), ...more.filter((one) => one !== undefined)] };
}
