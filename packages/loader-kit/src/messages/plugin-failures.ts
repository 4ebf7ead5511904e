// Compilers and their plugins throw both for bad input, which needs no stack, and by mistake, which does.
import path from "node:path";
import { fileURLToPath } from "node:url";
import { isObject } from "../host/is-object.ts";
import { isInstalled } from "../text/paths.ts";

const FRAME_FILE = /^\s+at (?:async )?(?:.*? \()?((?:file:\/\/|\/|[a-z]:\\).*?\.[cm]?[jt]sx?)(?:\?.*)?:\d+:\d+\)?$/gim;
const MISTAKES = new Set<unknown>(["TypeError", "ReferenceError", "RangeError"]);
const NOT_FOUND = new Set<unknown>(["MODULE_NOT_FOUND", "ERR_MODULE_NOT_FOUND"]);

/** Reading a stack can throw: Babel puts a made-up frame in it, which not every `prepareStackTrace` hook can print. */
export function stackOf(error: unknown): string {
  try {
    return isObject(error) && typeof error.stack === "string" ? error.stack : "";
  } catch {
    return "";
  }
}

/** The innermost script on an error's stack. Undefined if that is this loader, which then only called Node. */
export function fileThatThrew(error: unknown): string | undefined {
  const [, named] = stackOf(error).matchAll(FRAME_FILE).next().value ?? [];
  const file = named?.startsWith("file:") ? fileURLToPath(named) : named;
  return file && path.dirname(file) !== path.dirname(fileURLToPath(import.meta.url)) ? file : undefined;
}

/** Input that is nested too deeply ends this way in every compiler. The second wording is Dart's, from Sass. */
export function isStackOverflow(error: unknown): boolean {
  const message = (isObject(error) && typeof error.message === "string" ? error.message : String(error)).trim();
  return /Maximum call stack size exceeded$|^.*(?:Maximum call stack size exceeded|Stack Overflow)/.test(message);
}

/** Whether code is at fault: the engine raised the error, or the project's own code did. A package's is a message. */
export function isCrash(error: unknown): boolean {
  if (!isObject(error) || isStackOverflow(error)) return false;
  const { name, code } = error;
  // Node starts the stack of a file that it cannot parse with that file's name.
  if (NOT_FOUND.has(code) || (name === "SyntaxError" && !stackOf(error).startsWith(name))) return false;
  const file = fileThatThrew(error);
  // Node's own refusals have a code.
  if (file === undefined) return MISTAKES.has(name) && code === undefined;
  return MISTAKES.has(name) || !isInstalled(file);
}
