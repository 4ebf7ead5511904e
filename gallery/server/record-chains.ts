// A plugin for webpack and Rspack that notes what each loader returns. It adds no loader to the list: that would
// change the build, because loaders look at their neighbours (style-loader at css-loader, for one).
import type { Compiler } from "@rspack/core";

const NAME = "RecordChains";

type Content = string | Buffer;
type Result = [content?: Content | null, map?: unknown, meta?: object];
type Callback = (error: Error | null | undefined, ...result: Result) => void;
type LoaderFunction = (...args: unknown[]) => unknown;
type Phase = "pitch" | "normal";
type Entry = { path: string } & Partial<Record<Phase, LoaderFunction>>;

/** The parts of the loader context that are listened to. */
interface Context {
  request: string;
  resourcePath: string;
  resourceQuery: string;
  loaders: Entry[];
  loaderIndex: number;
  callback: Callback;
  async: () => Callback;
  emitError: (error: Error) => void;
  emitFile: (name: string, ...rest: unknown[]) => void;
}

export interface RecordedStep {
  path: string;
  emitted: string[];
  hasMap: boolean;
  meta: string[];
  content?: Content;
  error?: string;
  /** Set if the loader answered or failed in its pitch phase. */
  remainingRequest?: string;
}

export interface Run {
  file: string;
  query: string;
  source?: Content;
  /** In the order of the rule. */
  steps: RecordedStep[];
}

const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Calls `listener` with a loader function's error or result, whether that is thrown, returned, promised or called back. */
function callAndListen(
  run: LoaderFunction,
  context: Context,
  args: unknown[],
  listener: (error: unknown, ...result: Result) => void,
): unknown {
  const { async: makeAsync, callback } = context;
  context.callback = (error, ...result) => {
    listener(error, ...result);
    callback(error, ...result);
  };
  context.async = () => {
    makeAsync();
    return context.callback;
  };
  try {
    const returned = run.apply(context, args);
    if (returned instanceof Promise) returned.then((content?: Content) => listener(undefined, content), listener);
    else listener(undefined, returned as Content | undefined);
    return returned;
  } catch (error) {
    listener(error);
    throw error;
  }
}

/** The bundler sets `normal` and `pitch` once it has loaded the loader, which is after the hook. */
function wrapWhenSet(entry: Entry, phase: Phase, wrap: (run: LoaderFunction) => LoaderFunction): void {
  let current = entry[phase];
  const wrapOnce =
    (run: LoaderFunction): LoaderFunction =>
    (...args) => {
      // A loader may look for its own function in the list, as html-webpack-plugin's does.
      current = run;
      return wrap(run)(...args);
    };
  Object.defineProperty(entry, phase, {
    get: () => current,
    set(run: LoaderFunction | undefined) {
      current = typeof run === "function" ? wrapOnce(run) : run;
    },
  });
}

export class RecordChains {
  /** By request. */
  readonly runs = new Map<string, Run>();
  #seen = new WeakSet<Context>();

  apply(compiler: Compiler): void {
    compiler.hooks.compilation.tap(NAME, (compilation) => {
      const { loader } = compiler.webpack.NormalModule.getCompilationHooks(compilation);
      loader.tap(NAME, (context) => this.#watch(context as object as Context));
    });
  }

  #runOf({ request, resourcePath, resourceQuery, loaders }: Context): Run {
    if (!this.runs.has(request)) {
      const steps = loaders.map(({ path }) => ({ path, emitted: [], hasMap: false, meta: [] }));
      this.runs.set(request, { file: resourcePath, query: resourceQuery, steps });
    }
    return this.runs.get(request)!;
  }

  #watch(context: Context): void {
    // Rspack also calls the hooks of a child compilation's parents.
    if (this.#seen.has(context)) return;
    this.#seen.add(context);

    const { emitError, emitFile } = context;
    context.emitError = (error) => {
      const step = this.#runOf(context).steps[context.loaderIndex];
      if (step) step.error = [step.error, messageOf(error)].filter(Boolean).join("\n\n");
      emitError(error);
    };
    context.emitFile = (name, ...rest) => {
      this.#runOf(context).steps[context.loaderIndex]!.emitted.push(name);
      emitFile(name, ...rest);
    };

    const watchAll = (entries: Entry[] | undefined): Entry[] | undefined => {
      entries?.forEach((entry, index) => {
        for (const phase of ["pitch", "normal"] as const) {
          wrapWhenSet(entry, phase, (run) => this.#recording(run, context, index, phase));
        }
      });
      return entries;
    };
    // Rspack has made the list by now, and webpack is about to.
    let loaders = watchAll(context.loaders);
    Object.defineProperty(context, "loaders", {
      enumerable: true,
      get: () => loaders,
      set(entries: Entry[]) {
        loaders = watchAll(entries);
      },
    });
  }

  #recording(loaderFunction: LoaderFunction, context: Context, index: number, phase: Phase): LoaderFunction {
    return (...args) => {
      const run = this.#runOf(context);
      if (phase === "normal" && index === run.steps.length - 1) run.source = args[0] as Content;
      return callAndListen(loaderFunction, context, args, (error, content, map, meta) => {
        if (!error && content == null) return;
        const outcome = error
          ? { error: messageOf(error) }
          : { content, hasMap: Boolean(map), meta: Object.keys(meta ?? {}) };
        Object.assign(run.steps[index]!, outcome, { remainingRequest: phase === "pitch" ? args[0] : undefined });
      });
    };
  }
}
