import {
  Diagnostic,
  isObject,
  loadPeer,
  rootCompiler,
  whenCompilerStops,
  type LoaderContext,
} from "@loadwright/loader-kit";
import type * as sass from "sass";
import { optionsSchema, type LoaderOptions, type SassOptions } from "./options.ts";

/** `initAsyncCompiler` came with Sass 1.70. */
export type Sass = Pick<typeof sass, "info" | "compileString" | "compileStringAsync"> &
  Partial<Pick<typeof sass, "initAsyncCompiler">>;

export async function loadSass(loader: LoaderContext, implementation: LoaderOptions["implementation"]): Promise<Sass> {
  const { packageName } = optionsSchema;
  const names: [string, ...string[]] =
    typeof implementation === "string" ? [implementation] : ["sass-embedded", "sass"];
  const exported: unknown = isObject(implementation) ? implementation : await loadPeer(loader, packageName, ...names);
  const found = isObject(exported) && !("compileStringAsync" in exported) ? exported.default : exported;
  if (isObject(found) && typeof found.compileStringAsync === "function") return found as Sass;
  throw new Diagnostic(
    `${packageName}: this "implementation" lacks Sass's modern API, as node-sass and sass before 1.45 do. Use sass-embedded: npm install --save-dev sass-embedded`,
  );
}

export function isSassException(error: unknown): error is sass.Exception {
  return isObject(error) && typeof error.sassMessage === "string";
}

/** How long a worker, which hears nothing of the build's end, keeps a compiler that has no work. */
const WORKER_IDLE_MS = 1000;

interface Session {
  compiler?: Promise<sass.AsyncCompiler>;
  active: number;
  hearsOfEnd: boolean;
  idleTimer?: NodeJS.Timeout;
}

const sessions = new WeakMap<object, Map<Sass, Session>>();

/** sass-embedded runs a child process, which would keep Node from exiting. */
function stop(session: Session): void {
  // A compiler that cannot be closed has failed before, and the module that used it has that error.
  session.compiler?.then((compiler) => compiler.dispose()).catch(() => undefined);
  session.compiler = undefined;
}

function sessionFor(loader: LoaderContext, implementation: Sass): Session {
  const owner = rootCompiler(loader) ?? globalThis;
  const owned = sessions.get(owner) ?? new Map<Sass, Session>();
  if (!owned.has(implementation)) {
    const session: Session = { active: 0, hearsOfEnd: whenCompilerStops(loader, () => stop(session)) };
    sessions.set(owner, owned.set(implementation, session));
  }
  return owned.get(implementation)!;
}

/** Compiles with the one compiler that serves the whole build. */
export async function compileShared(
  loader: LoaderContext,
  implementation: Sass,
  text: string,
  options: SassOptions,
): Promise<sass.CompileResult> {
  if (!implementation.initAsyncCompiler) return implementation.compileStringAsync(text, options);
  const session = sessionFor(loader, implementation);
  clearTimeout(session.idleTimer);
  session.active++;
  const compiler = (session.compiler ??= implementation.initAsyncCompiler());
  try {
    return await (await compiler).compileStringAsync(text, options);
  } catch (error) {
    // The process may have died, and the next file deserves a new one.
    if (!isSassException(error) && session.compiler === compiler) stop(session);
    throw error;
  } finally {
    if (--session.active === 0 && !session.hearsOfEnd) session.idleTimer = setTimeout(stop, WORKER_IDLE_MS, session);
  }
}
