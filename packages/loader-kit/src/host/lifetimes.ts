// Everything that a loader remembers is declared through one of these functions, which says how long it lives.
// docs/architecture.md lists it all. Each function is called once, at the top of a module, and gives a getter.
import type { LoaderContext } from "./loader-context.ts";
import { currentCompilation, rootCompiler } from "./private-fields.ts";

/** Lives until the process or worker ends. Only for what no edit can make untrue, or what is checked before each use. */
export function perProcess<State>(create: () => State): () => State {
  let made: { state: State } | undefined;
  return () => (made ??= { state: create() }).state;
}

/** As `perProcess`, but all Loadwright packages get the same state. Change `name` when the state's shape changes. */
export function acrossPackages<State>(name: string, create: () => State): () => State {
  return () => ((globalThis as Record<symbol, State | undefined>)[Symbol.for(name)] ??= create());
}

/** Lives as long as an object does, such as the result of `readOptions`. Further arguments serve the first call only. */
export function perObject<Owner extends object, State, Rest extends unknown[] = []>(
  create: (owner: Owner, ...rest: Rest) => State,
): (owner: Owner, ...rest: Rest) => State {
  const states = new WeakMap<Owner, State>();
  return (owner, ...rest) => {
    if (!states.has(owner)) states.set(owner, create(owner, ...rest));
    return states.get(owner)!;
  };
}

const projectsInWorker = perProcess(() => new Map<string, object>());

function compilerOrProject(loader: LoaderContext): object {
  const compiler = rootCompiler(loader);
  if (compiler) return compiler;
  const projects = projectsInWorker();
  if (!projects.has(loader.rootContext)) projects.set(loader.rootContext, {});
  return projects.get(loader.rootContext)!;
}

/** Lives over a compiler's rebuilds, and is shared with its children. A worker has one state for each project folder. */
export function perCompiler<State>(create: (loader: LoaderContext) => State): (loader: LoaderContext) => State {
  const stateOf = perObject((_: object, loader: LoaderContext) => create(loader));
  return (loader) => stateOf(compilerOrProject(loader), loader);
}

/** Lives until the next rebuild. A worker cannot tell builds apart, so there it lives for one file. */
export function perCompilation<State>(create: (loader: LoaderContext) => State): (loader: LoaderContext) => State {
  const stateOf = perObject((_: object, loader: LoaderContext) => create(loader));
  return (loader) => stateOf(currentCompilation(loader) ?? loader, loader);
}

/** As `perCompilation`, with one answer for each key. For an answer that comes from files, use `rememberFromFiles`. */
export function oncePerBuild<Value>(
  compute: (loader: LoaderContext, key: string) => Value,
): (loader: LoaderContext, key: string) => Value {
  const answersOf = perCompilation(() => new Map<string, Value>());
  return (loader, key) => {
    const answers = answersOf(loader);
    if (!answers.has(key)) answers.set(key, compute(loader, key));
    return answers.get(key)!;
  };
}
