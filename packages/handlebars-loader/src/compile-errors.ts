import { isStackOverflow, isObject, messageOf, type Diagnostic } from "@loadwright/loader-kit";
import { faultAt, type Point, type Template } from "./template.ts";
import { OPENS_BLOCK, tokensOf } from "./tokens.ts";

const UNKNOWN_HELPER = /knownHelpersOnly, but used the unknown helper (.*)/;

/** The start of the innermost tag, or else block, that is still open where the template ends. */
function unclosed(template: Template): [Point, string] | undefined {
  const blocks: Point[] = [];
  let tag: Point | undefined;
  for (const { name, start } of tokensOf(template)) {
    if (OPENS_BLOCK.has(name)) blocks.push(start);
    else if (name === "OPEN_ENDBLOCK") blocks.pop();
    if (name.endsWith("_SEXPR") || name.endsWith("_PARAMS")) continue;
    if (name.startsWith("OPEN")) tag = start;
    else if (name.startsWith("CLOSE")) tag = undefined;
  }
  if (tag) return [tag, "This tag is never closed. Add the missing }}."];
  return blocks.length > 0 ? [blocks.at(-1)!, "This block is never closed. Add its {{/…}}."] : undefined;
}

/** The parser's message has a line but no column. That is still in its lexer. */
function syntaxError(template: Template, message: string): Diagnostic {
  const at = template.handlebars.Parser.lexer.yylloc;
  if (message.startsWith("Lexical error")) {
    const reason =
      "Handlebars cannot parse the template past this point. Look for a comment or a raw block that is never closed.";
    return faultAt(template, { line: at.last_line, column: at.last_column }, reason);
  }
  const expectation = message.slice(message.lastIndexOf("\n") + 1);
  const open = expectation.endsWith("got 'EOF'") ? unclosed(template) : undefined;
  if (open) return faultAt(template, ...open);
  const reason = `Parse error: ${expectation}. Correct the tag, or write \\{{ for braces that are text.`;
  return faultAt(template, { line: at.first_line, column: at.first_column }, reason);
}

function explain(message: string): string {
  const helper = UNKNOWN_HELPER.exec(message)?.[1];
  if (helper === undefined) return `${message}.`;
  return `The helper "${helper}" was not found. Add its folder to "helperDirs" or, if it is registered at run time, its name to "knownHelpers". A path needs brackets: {{[folder/name] …}}.`;
}

/** Runs a step of Handlebars, and gives a fault of the template its place. */
export function locateErrors<Result>(template: Template, step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    const message = messageOf(error);
    if (/^(?:Parse|Lexical) error on line/.test(message)) throw syntaxError(template, message);
    if (isStackOverflow(error)) {
      throw faultAt(
        template,
        undefined,
        "This template is too deeply nested or too long for Handlebars. Split it into partials.",
      );
    }
    if (!isObject(error) || typeof error.lineNumber !== "number") throw error;
    const point = { line: error.lineNumber, column: Number(error.column) || 0 };
    throw faultAt(template, point, explain(message.replace(/ - \d+:\d+$/, "")));
  }
}
