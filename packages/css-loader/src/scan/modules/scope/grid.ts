import { T } from "@loadwright/loader-kit";
import { identifierAt, type NameUse } from "../name-collector.ts";
import { walkValue, type Range } from "../value-walk.ts";
import { addName, readName, referring, type KindReader, type Site } from "./site.ts";

const TEMPLATE = /^grid(?:-template(?:-areas|-rows|-columns)?)?$/;
const PLACEMENT = /^grid-(?:area|(?:row|column)(?:-start|-end)?)$/;
const KEYWORDS = ["auto", "span"];
/** What stands between the dots and the white space of a row of areas, with its escapes. */
const CELL = /(?:[\w\u0080-\uffff-]|\\[\da-f]{1,6}\s?)+/gi;

function stemLength(name: string): number {
  let length = name.length;
  for (;;) {
    const edge = ["-start", "-end"].find((one) => length > one.length && name.endsWith(one, length));
    if (!edge) return length;
    length -= edge.length;
  }
}

/** The area `main` has the lines `main-start` and `main-end`, and such lines make an area. So only `main` is renamed. */
function addGridName(site: Site, use: NameUse): void {
  const stemEnd = stemLength(use.spelling);
  const stem = identifierAt(site.tokens.source, use.start, use.start + stemEnd);
  addName(site, stem);
  if (site.declares && stem.end < use.end) site.names.exportDerived(stem.name, use.spelling.slice(stemEnd));
}

function readRow(site: Site, index: number): void {
  const { tokens } = site;
  for (const { 0: cell, index: at } of tokens.text(index).matchAll(CELL)) {
    const start = tokens.start(index) + at;
    addGridName(site, identifierAt(tokens.source, start, start + cell.length));
  }
}

/** `[top] "head head" 1fr / repeat(2, [column] 1fr)` */
function readTemplate(site: Site, value: Range): void {
  const { tokens } = site;
  let inBrackets = false;
  walkValue(tokens, value, (index) => {
    const type = tokens.type(index);
    if (type === T.LeftSquareBracket || type === T.RightSquareBracket) inBrackets = type === T.LeftSquareBracket;
    else if (type === T.String) readRow(site, index);
    else if (inBrackets) return readName(site, index, KEYWORDS, addGridName);
    return tokens.is(index, T.Function, "repeat") ? index : undefined;
  });
}

export const grid: KindReader = {
  declaration(site, property, value) {
    if (TEMPLATE.test(property)) readTemplate(site, value);
    else if (PLACEMENT.test(property))
      walkValue(site.tokens, value, (index) => readName(referring(site), index, KEYWORDS, addGridName));
  },
};
