import { T, TextError, type Tokens } from "@loadwright/loader-kit";
import type { Statement } from "../statements.ts";
import { identifierAt, type NameUse } from "./name-collector.ts";

export interface ComposedClass extends NameUse {
  /** Absent for a class of this file. */
  from?: "global" | { url: string; offset: number };
}

const FORMS = 'Write "composes: a b", "composes: a from global" or "composes: a from \'./file.css\'".';

function readGroup(tokens: Tokens, words: number[], at: number): ComposedClass[] {
  let from: ComposedClass["from"];
  const source = words.at(-1)!;
  if (words.length > 2 && tokens.is(words.at(-2)!, T.Ident, "from")) {
    if (tokens.type(source) === T.String)
      from = { url: tokens.stringValue(source).trim(), offset: tokens.start(source) };
    else if (tokens.is(source, T.Ident, "global")) from = "global";
    else throw new TextError(`The file's name needs quotes. ${FORMS}`, tokens.start(source));
    words = words.slice(0, -2);
  }
  if (words.length === 0) throw new TextError(`This names no class. ${FORMS}`, tokens.start(at));

  const classes: ComposedClass[] = [];
  let inGlobal = false;
  for (let position = 0; position < words.length; position++) {
    const first = words[position]!;
    if (tokens.is(first, T.Function, "global")) inGlobal = true;
    else if (inGlobal && tokens.type(first) === T.RightParenthesis) inGlobal = false;
    else {
      // A global class such as `w-1/2` is several tokens with no space between them.
      const continues = (next?: number): boolean =>
        next === words[position]! + 1 && tokens.type(next) !== T.RightParenthesis;
      while (continues(words[position + 1])) position++;
      const use = identifierAt(tokens.source, tokens.start(first), tokens.end(words[position]!));
      classes.push({ ...use, from: inGlobal ? "global" : from });
    }
  }
  return classes;
}

/** Reads the value of `composes`: groups of class names, with commas between the groups. */
export function readComposes(tokens: Tokens, { first, body, end }: Statement): ComposedClass[] {
  const groups: number[][] = [[]];
  for (const index of tokens.significant(body, end)) {
    if (tokens.text(index) === "!") break;
    if (tokens.type(index) === T.Comma) groups.push([]);
    else groups.at(-1)!.push(index);
  }
  return groups.flatMap((words) => readGroup(tokens, words, first));
}
