// Rewrites the generated parts of the README, docs/ and each package's README.
//   npm run docs -- [--check]
// A part stands between two comments: <!-- name arguments --> and <!-- /name -->.
import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { publishedPackages, root, type Package } from "../workspace.mjs";
import { installCommands, swapCommand } from "./install-commands.ts";
import { optionTable } from "./option-table.ts";
import { majorsTable, packageTable } from "./package-tables.ts";

type Generate = (words: string[]) => string | Promise<string>;

interface Part {
  words: string[];
  start: number;
  end: number;
}

function partOf(text: string, name: string): Part | undefined {
  const opening = text.indexOf(`<!-- ${name} `);
  const end = text.indexOf(`\n<!-- /${name} -->`);
  if (opening < 0 || end < 0) return undefined;
  const lineEnd = text.indexOf("\n", opening);
  return { words: text.slice(opening, lineEnd).split(" ").slice(2, -1), start: lineEnd, end };
}

function copyOf(page: string, name: string): string {
  const text = fs.readFileSync(path.join(root, page), "utf8");
  const part = partOf(text, name);
  if (!part) throw new Error(`${page} lacks <!-- ${name} -->`);
  return text.slice(part.start, part.end).trim();
}

const EVERYWHERE: Record<string, Generate> = {
  install: (names) => installCommands(names),
  swap: (flags) => swapCommand(flags),
  packages: packageTable,
  majors: majorsTable,
  "real-apps-copy": () => copyOf("docs/performance.md", "real-apps"),
};

const { values } = parseArgs({ options: { check: { type: "boolean" } } });

async function update(page: string, owner?: Package): Promise<void> {
  const file = path.join(root, page);
  const before = fs.readFileSync(file, "utf8");
  const generators = { ...EVERYWHERE };
  if (owner && fs.existsSync(path.join(owner.dir, "src/options.ts"))) {
    if (!partOf(before, "options")) throw new Error(`${page} lacks <!-- options --> and <!-- /options -->`);
    generators.options = () => optionTable(owner);
  }
  let text = before;
  for (const [name, generate] of Object.entries(generators)) {
    const part = partOf(text, name);
    if (part) text = `${text.slice(0, part.start)}\n${await generate(part.words)}${text.slice(part.end)}`;
  }
  if (text === before) return;
  if (values.check) {
    console.error(`A generated part of ${page} is out of date. Run: npm run docs`);
    process.exitCode = 1;
  } else fs.writeFileSync(file, text);
}

await update("README.md");
for (const name of fs.readdirSync(path.join(root, "docs"))) if (name.endsWith(".md")) await update(`docs/${name}`);
for (const owner of publishedPackages()) await update(`packages/${owner.name}/README.md`, owner);
