import { Diagnostic, diagnosticAt, displayPath, messageOf, originalPlace } from "@loadwright/loader-kit";
import {
  describeCrash,
  isCrash,
  isObject,
  isStackOverflow,
  statIfPresent,
  type LoaderContext,
  type Place,
  type SourceMap,
} from "@loadwright/loader-kit";
import type { CssSyntaxError, Node, Result, Warning } from "postcss";

/** The text that PostCSS was given, under the name `from`. */
export interface Input {
  from: string;
  map: SourceMap | undefined;
}

function describe(
  loader: LoaderContext,
  input: Input,
  at: Partial<Place>,
  reason: string,
  plugin?: string,
): Diagnostic {
  const { file = input.from, line, column = 1, source } = at;
  const text = plugin ? `${reason} (${plugin})` : reason;
  const shown = file === input.from ? loader.resourcePath : file;
  if (line === undefined) return new Diagnostic(`${displayPath(loader, shown)}: ${text}`);
  const original = file === input.from && input.map && originalPlace(input.map, { line, column }, shown);
  return diagnosticAt(loader, original || { file: shown, line, column, source }, text);
}

function placeOfNode(node: Node | undefined): Partial<Place> {
  const { input, start } = node?.source ?? {};
  return { file: input?.file, source: input?.css, line: start?.line, column: start?.column };
}

export function describeWarning(loader: LoaderContext, input: Input, warning: Warning): Diagnostic {
  const { line, column, text, plugin, node } = warning;
  return describe(loader, input, { ...placeOfNode(node), line, column }, text, plugin);
}

function nameOfPlugin(result: Result | undefined): string | undefined {
  const { postcssPlugin, name } = (result?.lastPlugin ?? {}) as { postcssPlugin?: string; name?: string };
  return postcssPlugin ?? name;
}

/** Also watches the file at fault, which a plugin may have read without getting as far as saying so. */
export function describeError(loader: LoaderContext, input: Input, error: unknown, unfinished?: Result): Diagnostic {
  if (error instanceof Diagnostic) return error;
  if (isObject(error) && error.name === "CssSyntaxError") {
    const syntaxError = error as unknown as CssSyntaxError;
    const ownInput = input.map && syntaxError.input?.file === input.from;
    for (const file of [syntaxError.file, syntaxError.input?.file]) {
      if (file && statIfPresent(file)?.isFile()) loader.addDependency(file);
    }
    const { file, line, column, source } = ownInput ? syntaxError.input! : syntaxError;
    return describe(loader, input, { file, line, column, source }, syntaxError.reason, syntaxError.plugin);
  }
  if (isStackOverflow(error)) {
    return describe(loader, input, {}, "It is nested too deeply for PostCSS, or a plugin recurses without end.");
  }
  const node = isObject(error) ? (error.postcssNode as Node | undefined) : undefined;
  const plugin = nameOfPlugin(unfinished);
  if (!isCrash(error)) return describe(loader, input, placeOfNode(node), messageOf(error), plugin);
  const culprit = plugin ? `the PostCSS plugin "${plugin}"` : "PostCSS or one of its plugins";
  const crash = describeCrash(loader, error, culprit);
  if (!node?.source) return crash;
  return new Diagnostic(
    `${crash.message}\n\n${describe(loader, input, placeOfNode(node), "It was at this node.").message}`,
  );
}

/** For a config, plugin or syntax that fails before PostCSS runs. `what` follows "the PostCSS". */
export function describeFailureOf(loader: LoaderContext, what: string, outcome: string, error: unknown): Diagnostic {
  if (error instanceof Diagnostic || isCrash(error)) return describeCrash(loader, error, `the PostCSS ${what}`);
  return new Diagnostic(`The PostCSS ${what} ${outcome}: ${messageOf(error)}`);
}
