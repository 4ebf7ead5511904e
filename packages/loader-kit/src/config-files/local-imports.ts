import fs from "node:fs";
import path from "node:path";
import { isInstalled } from "../text/paths.ts";
import { statIfPresent, type Lookup } from "./file-lookup.ts";

export interface LocalImports extends Lookup {
  entry: string;
  /** The JavaScript files among them that are written as ES modules. */
  esModules: string[];
  /** The JavaScript files that one of those imports with a declaration, which always runs them. */
  importedByEsModules: string[];
}

const ENDINGS = ["", ".js", ".json", ".ts", ".cjs", ".mjs", ".cts", ".mts", "/index.js", "/index.ts"];
const SPACING = new Set(["WhiteSpace", "LineTerminatorSequence", "SingleLineComment", "MultiLineComment"]);

interface Request {
  request: string;
  isDeclaration: boolean;
}

async function scan(source: string, everyPath: boolean): Promise<{ requests: Request[]; isEsModule: boolean }> {
  const { default: tokenize } = await import("js-tokens");
  const tokens = [...tokenize(source)].filter(({ type }) => !SPACING.has(type));
  const requests: Request[] = [];
  let isEsModule = false;
  for (const [index, { type, value }] of tokens.entries()) {
    const [before, after] = [tokens[index - 1]?.value, tokens[index + 1]?.value];
    if ((value === "import" || value === "export") && before !== "." && after !== "(" && after !== ":") {
      isEsModule = true;
    }
    if (type !== "StringLiteral" && type !== "NoSubstitutionTemplate") continue;
    const keyword = before === "(" ? tokens[index - 2]?.value : before;
    const isImport = keyword === "from" || keyword === "import" || keyword === "require";
    if (isImport || everyPath)
      requests.push({ request: value.slice(1, -1), isDeclaration: isImport && before !== "(" });
  }
  return { requests: requests.filter(({ request }) => /^\.\.?(?:\/|$)/.test(request)), isEsModule };
}

/**
 * A module and the project files that it imports by a relative path, at any depth.
 * Nothing is run, so this also holds for a module that fails to load.
 * With `everyPath`, any string that is a relative path counts, in JSON files too.
 */
export async function findLocalImports(entry: string, everyPath = false): Promise<LocalImports> {
  const files = new Set([entry]);
  const missing: string[] = [];
  const esModules: string[] = [];
  const importedByEsModules: string[] = [];
  for (const file of files) {
    if (isInstalled(file) || !(everyPath || /\.[cm]?[jt]s$/.test(file)) || !statIfPresent(file)) continue;
    const { requests, isEsModule } = await scan(fs.readFileSync(file, "utf8"), everyPath);
    if (file.endsWith(".mjs") || (isEsModule && file.endsWith(".js"))) esModules.push(file);
    for (const { request, isDeclaration } of requests) {
      const base = path.resolve(path.dirname(file), request);
      // TypeScript writes `./a.js` for `./a.ts`.
      const candidates = [...ENDINGS.map((ending) => path.join(base + ending)), base.replace(/js$/, "ts")];
      const found = candidates.find((candidate) => statIfPresent(candidate)?.isFile());
      if (!found) {
        missing.push(...candidates.filter((candidate) => !statIfPresent(candidate)));
        continue;
      }
      const imported = fs.realpathSync(found);
      files.add(imported);
      if (isDeclaration && esModules.includes(file) && /\.c?js$/.test(imported)) importedByEsModules.push(imported);
    }
  }
  return { entry, files: [...files], missing, esModules, importedByEsModules };
}
