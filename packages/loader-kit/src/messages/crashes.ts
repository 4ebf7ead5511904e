import { perProcess } from "../host/lifetimes.ts";
import type { LoaderContext } from "../host/loader-context.ts";
import { Diagnostic, displayPath, messageOf } from "./diagnostics.ts";

const culprits = perProcess(() => new WeakMap<object, string>());

/** The innermost culprit stands: a plugin's option is nearer to the fault than the plugin. */
function blamed(error: unknown, culprit: string): unknown {
  const thrown =
    typeof error === "object" && error !== null ? error : Object.assign(new Error(String(error)), { stack: "" });
  if (!culprits().has(thrown)) culprits().set(thrown, culprit);
  return thrown;
}

/** Runs the user's code, so that a crash in it names it: `the "url.filter" function`, `the plugin "autoprefixer"`. */
export function runUserCode<Result>(culprit: string, run: () => Result): Result {
  try {
    const result = run();
    if (!(result instanceof Promise)) return result;
    return result.catch((error: unknown) => Promise.reject(blamed(error, culprit))) as Result;
  } catch (error) {
    throw blamed(error, culprit);
  }
}

/** As `runUserCode`, for a function among the options. */
export function callOption<Result>(optionName: string, call: () => Result): Result {
  return runUserCode(`the "${optionName}" function`, call);
}

/** Whether an error came out of `runUserCode`, and so is no fault of the input. */
export function isUserCrash(error: unknown): boolean {
  return typeof error === "object" && error !== null && culprits().has(error) && !(error instanceof Diagnostic);
}

function framesOf(error: unknown): string[] {
  const stack = (error as { stack?: unknown } | null | undefined)?.stack;
  const lines = typeof stack === "string" ? stack.split("\n") : [];
  return lines.filter((line) => /^\s+at /.test(line) && !line.includes("node:internal/"));
}

/**
 * What the bundler is given for a failure. A diagnostic is about the input, and stands as it is. Anything else is a
 * crash, whose frames go into the message, because that is all that every bundler and worker passes on.
 */
export function describeCrash(
  loader: Pick<LoaderContext, "rootContext" | "resourcePath">,
  error: unknown,
  culprit?: string,
): Diagnostic {
  if (error instanceof Diagnostic) return error;
  const who = (typeof error === "object" && error !== null && culprits().get(error)) || culprit || "the loader";
  const name = (error as { name?: unknown } | null | undefined)?.name;
  const what = `${typeof name === "string" && name !== "Error" ? `${name}: ` : ""}${messageOf(error)}`;
  const headline = `${displayPath(loader, loader.resourcePath)}: ${who} failed: ${what}`;
  return new Diagnostic([headline, ...framesOf(error)].join("\n"));
}
