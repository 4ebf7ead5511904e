// Lists the pages of the manual and the packages' READMEs.
import fs from "node:fs";
import path from "node:path";
import { lexer, type MarkedToken } from "marked";
import { publishedPackages, root } from "../../scripts/workspace.mjs";
import type { Doc } from "../app/api.ts";
import { wordsOf } from "../app/search.ts";

/** Any other page of the manual follows these, in alphabetical order. */
const FIRST_PAGES = ["migrating.md", "recipes.md", "performance.md", "limits.md", "gallery.md"];

function readDoc(id: string, file: string, group: string, givenTitle?: string): Doc {
  const text = fs.readFileSync(path.join(root, file), "utf8");
  const headings: string[] = [];
  const optionNames: string[] = [];
  for (const token of lexer(text) as MarkedToken[]) {
    if (token.type === "heading") headings.push(token.text);
    if (token.type === "table" && token.header[0]?.text === "Option") {
      optionNames.push(...token.rows.map(([name]) => name?.text ?? ""));
    }
  }
  const title = givenTitle ?? headings[0] ?? id;
  return { id, file, title, group, words: { main: wordsOf(title, ...headings, ...optionNames), other: wordsOf(text) } };
}

export function readDocs(): Doc[] {
  const pages = fs.readdirSync(path.join(root, "docs")).filter((name) => name.endsWith(".md"));
  const ordered = new Set([...FIRST_PAGES.filter((name) => pages.includes(name)), ...pages]);
  return [
    readDoc("overview", "README.md", "Manual", "Overview"),
    ...[...ordered].map((name) => readDoc(path.basename(name, ".md"), `docs/${name}`, "Manual")),
    readDoc("licence", "LICENSE", "Manual", "Licence"),
    ...publishedPackages()
      .filter(({ dir }) => fs.existsSync(path.join(dir, "README.md")))
      .map(({ name }) => readDoc(`packages/${name}`, `packages/${name}/README.md`, "Packages", name)),
  ];
}
