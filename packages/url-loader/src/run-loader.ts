import { createRequire } from "node:module";
import {
  Diagnostic,
  displayPath,
  loadModule,
  runUserCode,
  type LoaderContext,
  type LoaderInput,
  type LoaderResult,
  type SourceMap,
} from "@loadwright/loader-kit";

type LoaderFunction = (this: LoaderContext, ...input: unknown[]) => unknown;
type LoaderModule = (LoaderFunction | object) & { default?: unknown; raw?: boolean };

/** The code itself, if it is there at once. */
export type Outcome = Buffer | string | Promise<LoaderResult>;

export function awaited(outcome: Outcome): Promise<LoaderResult> {
  return outcome instanceof Promise ? outcome : Promise.resolve({ content: outcome });
}

function call(
  loader: LoaderContext,
  file: string,
  exported: LoaderModule,
  options: object,
  input: LoaderInput,
): Outcome {
  const name = displayPath(loader, file);
  const run = typeof exported === "function" ? exported : exported.default;
  if (typeof run !== "function")
    throw new Diagnostic(`The fallback ${name} is not a loader: it does not export a function.`);
  const isRaw = exported.raw ?? (run as LoaderModule).raw;
  const content = isRaw ? input.content : input.content.toString().replace(/^\ufeff/, "");

  let callsBack = false;
  let callback!: (error: unknown, result?: Buffer | string, map?: SourceMap, meta?: unknown) => void;
  const answer = new Promise<LoaderResult>((resolve, reject) => {
    callback = (error, result, map, meta) => {
      callsBack = true;
      if (error) reject(error);
      else if (result === undefined) reject(new Diagnostic(`The fallback ${name} gave no result.`));
      else resolve({ content: result, map, meta });
    };
  });
  function async(): typeof callback {
    callsBack = true;
    return callback;
  }
  const own = { query: options, getOptions: () => options, async, callback };
  const context = Object.create(loader, Object.getOwnPropertyDescriptors(own)) as LoaderContext;
  return runUserCode(`the fallback ${name}`, () => {
    const result = (run as LoaderFunction).call(context, content, input.map, input.meta);
    if (!callsBack && (typeof result === "string" || Buffer.isBuffer(result))) return result;
    Promise.resolve(result).then((value) => {
      if (!callsBack) callback(null, value as Buffer | string | undefined);
    }, callback);
    return answer;
  });
}

/** Runs another loader in this one's place, whichever way it gives its result: returned, promised or called back. */
export function runLoader(loader: LoaderContext, file: string, options: object, input: LoaderInput): Outcome {
  const run = (exported: unknown): Outcome => call(loader, file, exported as LoaderModule, options, input);
  let exported: unknown;
  try {
    exported = createRequire(import.meta.url)(file);
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).code?.startsWith("ERR_REQUIRE_")) throw error;
    return loadModule(file).then((loaded) => awaited(run(loaded)));
  }
  return run(exported);
}
