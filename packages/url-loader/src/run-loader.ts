import {
  Diagnostic,
  displayPath,
  loadModule,
  type LoaderContext,
  type LoaderInput,
  type LoaderResult,
  type SourceMap,
} from "@loadwright/loader-kit";

type LoaderFunction = (this: LoaderContext, ...input: unknown[]) => unknown;
type LoaderModule = (LoaderFunction | object) & { default?: unknown; raw?: boolean };

/** Runs another loader in this one's place, whichever way it gives its result: returned, promised or called back. */
export async function runLoader(
  loader: LoaderContext,
  file: string,
  options: object,
  input: LoaderInput,
): Promise<LoaderResult> {
  const exported = (await loadModule(file)) as LoaderModule;
  const run = typeof exported === "function" ? exported : exported.default;
  if (typeof run !== "function") {
    throw new Diagnostic(`The fallback ${displayPath(loader, file)} is no loader: it exports no function.`);
  }
  const isRaw = exported.raw ?? (run as LoaderModule).raw;
  const content = isRaw ? input.content : input.content.toString().replace(/^\ufeff/, "");

  return new Promise((resolve, reject) => {
    let callsBack = false;
    function callback(error: unknown, result?: Buffer | string, map?: SourceMap, meta?: unknown): void {
      if (error) reject(error);
      else if (result === undefined)
        reject(new Diagnostic(`The fallback ${displayPath(loader, file)} gave no result.`));
      else resolve({ content: result, map, meta });
    }
    function async(): typeof callback {
      callsBack = true;
      return callback;
    }
    const own = { query: options, getOptions: () => options, async, callback };
    const context = Object.create(loader, Object.getOwnPropertyDescriptors(own)) as LoaderContext;
    Promise.resolve((run as LoaderFunction).call(context, content, input.map, input.meta)).then((result) => {
      if (!callsBack) callback(null, result as Buffer | string | undefined);
    }, reject);
  });
}
