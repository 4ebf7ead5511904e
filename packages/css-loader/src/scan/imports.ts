import { T, TextError, type Edit, type Tokens } from "@loadwright/loader-kit";
import { commentsBefore, statementRemoval, type Statement } from "./statements.ts";
import { ignoreFlag, stringReference, urlReference } from "./urls.ts";

export interface Conditions {
  media?: string;
  supports?: string;
  /** Empty for an anonymous layer. */
  layer?: string;
}

export interface ImportRule extends Conditions {
  url: string;
  /** Marked with a `webpackIgnore` comment, for the browser to load. */
  ignored: boolean;
  /** All that follows the URL. */
  conditionText: string;
  offset: number;
  removal: Edit;
}

/** Media queries ignore case, except in the name of a custom one. */
function mediaText(tokens: Tokens, from: number, end: number): string {
  const media = tokens.text(from, tokens.trimEnd(from, end));
  return media.includes("--") ? media : media.toLowerCase();
}

function readConditions(tokens: Tokens, from: number, end: number): Conditions {
  const conditions: Conditions = {};
  let index = tokens.skipBlank(from);
  while (index < end) {
    const name = tokens.keyword(index);
    if (tokens.type(index) === T.Function && (name === "layer" || name === "supports")) {
      const close = tokens.closingParenthesis(index, end);
      conditions[name] = tokens.text(index + 1, close).trim();
      index = close;
    } else if (tokens.is(index, T.Ident, "layer")) conditions.layer = "";
    else {
      conditions.media = mediaText(tokens, index, end);
      break;
    }
    index = tokens.skipBlank(index + 1);
  }
  return conditions;
}

/** Reads an `@import`. Gives an error for one that a browser would drop. */
export function readImport(tokens: Tokens, statement: Statement): ImportRule | TextError {
  const { first, body, end } = statement;
  const target = tokens.skipBlank(body);
  const ignored = ignoreFlag(commentsBefore(tokens, target)[0]) || ignoreFlag(commentsBefore(tokens, first)[0]);
  const offset = tokens.start(first);
  if (statement.opensBlock) return new TextError('This @import runs into a block. End it with ";".', offset);
  const reference = tokens.type(target) === T.String ? stringReference(tokens, target) : urlReference(tokens, target);
  if (!reference?.url) return new TextError('This @import names no file. Write @import "./file.css";', offset);

  const last = tokens.type(target) === T.Function ? tokens.closingParenthesis(target, end) : target;
  const conditions = readConditions(tokens, last + 1, end);
  return {
    url: reference.url,
    ignored: ignored ?? false,
    conditionText: mediaText(tokens, tokens.skipBlank(last + 1), end),
    offset,
    removal: statementRemoval(tokens, statement),
    ...conditions,
  };
}
