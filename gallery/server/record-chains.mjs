// A plugin for webpack and Rspack that notes what each loader returns. It adds no loader to the list: that would
// change the build, because loaders look at their neighbours (style-loader at css-loader, for one).
const NAME = "RecordChains";

/** Calls `listener` with a loader function's result, whether that is returned, promised or called back. */
function callAndListen(run, context, args, listener) {
  const { async: makeAsync, callback } = context;
  context.callback = (error, ...result) => {
    if (!error) listener(...result);
    callback(error, ...result);
  };
  context.async = () => {
    makeAsync();
    return context.callback;
  };
  const returned = run.apply(context, args);
  if (typeof returned?.then === "function") returned.then(listener, () => {});
  else listener(returned);
  return returned;
}

/** The bundler sets `normal` and `pitch` once it has loaded the loader, which is after the hook. */
function wrapWhenSet(entry, phase, wrap) {
  let current = entry[phase];
  const wrapOnce =
    (run) =>
    (...args) => {
      // A loader may look for its own function in the list, as html-webpack-plugin's does.
      current = run;
      return wrap(run)(...args);
    };
  Object.defineProperty(entry, phase, {
    get: () => current,
    set(run) {
      current = typeof run === "function" ? wrapOnce(run) : run;
    },
  });
}

export class RecordChains {
  /** By request: `{ file, query, source, steps }`, with the steps in the order of the rule. */
  runs = new Map();
  #seen = new WeakSet();

  apply(compiler) {
    compiler.hooks.compilation.tap(NAME, (compilation) => {
      const { loader } = compiler.webpack.NormalModule.getCompilationHooks(compilation);
      loader.tap(NAME, (context) => this.#watch(context));
    });
  }

  #runOf({ request, resourcePath, resourceQuery, loaders }) {
    if (!this.runs.has(request)) {
      const steps = loaders.map(({ path }) => ({ path, emitted: [] }));
      this.runs.set(request, { file: resourcePath, query: resourceQuery, steps });
    }
    return this.runs.get(request);
  }

  #watch(context) {
    // Rspack also calls the hooks of a child compilation's parents.
    if (this.#seen.has(context)) return;
    this.#seen.add(context);

    const { emitFile } = context;
    context.emitFile = (name, ...rest) => {
      this.#runOf(context).steps[context.loaderIndex].emitted.push(name);
      emitFile(name, ...rest);
    };

    const watchAll = (entries) => {
      entries?.forEach((entry, index) => {
        for (const phase of ["pitch", "normal"]) {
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
      set(entries) {
        loaders = watchAll(entries);
      },
    });
  }

  #recording(loaderFunction, context, index, phase) {
    return (...args) => {
      const run = this.#runOf(context);
      if (phase === "normal" && index === run.steps.length - 1) run.source = args[0];
      return callAndListen(loaderFunction, context, args, (content, map, meta) => {
        if (content == null) return;
        const remainingRequest = phase === "pitch" ? args[0] : undefined;
        Object.assign(run.steps[index], {
          content,
          hasMap: Boolean(map),
          meta: Object.keys(meta ?? {}),
          remainingRequest,
        });
      });
    };
  }
}
