import { rootCompiler, whenCompilerStops, type LoaderContext } from "@loadwright/loader-kit";
import type * as sass from "sass";
import type { SassOptions } from "../options.ts";
import { isSassException, type ModernSass } from "./implementation.ts";

/** How long a worker, which hears nothing of the build's end, keeps a compiler that has no work. */
const WORKER_IDLE_MS = 1000;

interface Session {
  compiler?: Promise<sass.AsyncCompiler>;
  active: number;
  hearsOfEnd: boolean;
  idleTimer?: NodeJS.Timeout;
}

const sessions = new WeakMap<object, Map<ModernSass, Session>>();

/** sass-embedded runs a child process, which would keep Node from exiting. */
function stop(session: Session): void {
  // A compiler that cannot be closed has failed before, and the module that used it has that error.
  session.compiler?.then((compiler) => compiler.dispose()).catch(() => undefined);
  session.compiler = undefined;
}

function sessionFor(loader: LoaderContext, implementation: ModernSass): Session {
  const owner = rootCompiler(loader) ?? globalThis;
  const owned = sessions.get(owner) ?? new Map<ModernSass, Session>();
  if (!owned.has(implementation)) {
    const session: Session = { active: 0, hearsOfEnd: whenCompilerStops(loader, () => stop(session)) };
    sessions.set(owner, owned.set(implementation, session));
  }
  return owned.get(implementation)!;
}

/** Compiles with the one compiler that serves the whole build. */
export async function compileShared(
  loader: LoaderContext,
  implementation: ModernSass,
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
