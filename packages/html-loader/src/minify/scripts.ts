import { compileFunction } from "node:vm";
import { decodeHtmlText, isObject } from "@loadwright/loader-kit";
import type { Options as MinifierOptions } from "html-minifier-terser";
import type { MinifyOptions } from "terser";

/** terser needs some hundred bytes of memory for each character. */
const MAX_SCRIPT_LENGTH = 2 ** 20;

function compiles(code: string): boolean {
  try {
    return Boolean(compileFunction(code));
  } catch {
    return false;
  }
}

/** The last semicolon may be the body of a loop: `for(;step(););`. */
function withoutLastSemicolon(code: string): string {
  if (!code.endsWith(";")) return code;
  const loopAt = code.endsWith(");") ? Math.max(code.lastIndexOf("for("), code.lastIndexOf("while(")) : -1;
  const loop = loopAt >= 0 && code.slice(loopAt);
  return loop && compiles(loop) && !compiles(loop.slice(0, -1)) ? code : code.slice(0, -1);
}

async function terse(code: string, isHandler: boolean, { minifyJS }: MinifierOptions): Promise<string> {
  const { minify } = await import("terser");
  const given: MinifyOptions = isObject(minifyJS) ? minifyJS : {};
  const result = await minify(code, { ...given, parse: { ...given.parse, bare_returns: isHandler } });
  return withoutLastSemicolon(result.code ?? code);
}

/** Minifies a script or an event handler as html-minifier-terser does, unless that would change it. */
export async function minifyScript(
  code: string,
  isHandler: boolean | undefined,
  options: MinifierOptions,
): Promise<string> {
  // The `true` of `online="true"` is no code, and terser would drop it.
  if (code.length > MAX_SCRIPT_LENGTH || (isHandler && /^[\w.-]+$/.test(code))) return code;
  try {
    const minified = await terse(code, isHandler === true, options);
    const decoded = isHandler && !options.decodeEntities ? decodeHtmlText(code) : code;
    // To terser, `a &lt; b` is two statements.
    return decoded === code || decodeHtmlText(minified) === (await terse(decoded, true, options)) ? minified : code;
  } catch (error) {
    (options as { log?: (error: unknown) => void }).log?.(error);
    return code;
  }
}
