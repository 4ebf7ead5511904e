import { createQueue, perCompiler, perObject, whenCompilerStops, type LoaderContext } from "@loadwright/loader-kit";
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

/** sass-embedded runs a child process, which would keep Node from exiting. */
function stop(session: Session): void {
  // A compiler that cannot be closed has failed before, and the module that used it has that error.
  session.compiler?.then((compiler) => compiler.dispose()).catch(() => undefined);
  session.compiler = undefined;
}

const sessionsOf = perCompiler(() =>
  perObject((_: ModernSass, loader: LoaderContext): Session => {
    const session: Session = { active: 0, hearsOfEnd: whenCompilerStops(loader, () => stop(session)) };
    return session;
  }),
);

/** Compiles with the one compiler that serves the whole build. */
export async function compileShared(
  loader: LoaderContext,
  implementation: ModernSass,
  text: string,
  options: SassOptions,
): Promise<sass.CompileResult> {
  if (!implementation.initAsyncCompiler) return implementation.compileStringAsync(text, options);
  const session = sessionsOf(loader)(implementation, loader);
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

const loneCompilations = perCompiler(() => createQueue());

/** Compiles in a process of its own, where a crash can only be this file's fault. */
export function compileAlone(
  loader: LoaderContext,
  implementation: ModernSass,
  text: string,
  options: SassOptions,
): Promise<sass.CompileResult> {
  return loneCompilations(loader)(() => implementation.compileStringAsync(text, options));
}
