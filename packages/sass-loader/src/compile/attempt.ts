import type { CompileResult } from "sass";
import { recordingLogger, type LogEvent } from "../messages/log.ts";
import type { SassOptions } from "../options.ts";

/** One way to compile the entry. */
export type Way = (options: SassOptions) => CompileResult | Promise<CompileResult>;

export type Outcome = { way: Way; log: LogEvent[] } & ({ result: CompileResult } | { error: unknown });

export async function attempt(way: Way, options: SassOptions): Promise<Outcome> {
  const log: LogEvent[] = [];
  try {
    return { way, log, result: await way({ ...options, logger: recordingLogger(log) }) };
  } catch (error) {
    return { way, log, error };
  }
}

export function withImporter(options: SassOptions, importer: SassOptions["importer"]): SassOptions {
  return importer ? { ...options, importers: [...(options.importers ?? []), importer] } : options;
}
