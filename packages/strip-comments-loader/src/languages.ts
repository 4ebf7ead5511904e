import path from "node:path";
import { Diagnostic, displayPath, matchResource, splitResource, type LoaderContext } from "@loadwright/loader-kit";
import type { Syntax } from "./comment.ts";
import type { Language } from "./options.ts";

const EXTENSIONS: Record<Language, string[]> = {
  js: ["js", "mjs", "cjs"],
  jsx: ["jsx"],
  ts: ["ts", "mts", "cts"],
  tsx: ["tsx"],
  css: ["css", "pcss", "postcss"],
  scss: ["scss"],
  less: ["less"],
  json: ["json", "jsonc"],
  html: ["html", "htm"],
};
const LANGUAGES = Object.keys(EXTENSIONS) as Language[];

export function languageOf(loader: LoaderContext): Language {
  // A block of a Vue file is requested as `App.vue?vue&type=style&lang=scss`.
  const named = new URLSearchParams(loader.resourceQuery).get("lang");
  const files = [splitResource(matchResource(loader) ?? "").file, loader.resourcePath];
  for (const extension of [...files.map((file) => path.extname(file).slice(1)), named]) {
    const language = LANGUAGES.find((one) => EXTENSIONS[one].includes(extension?.toLowerCase() ?? ""));
    if (language) return language;
  }
  throw new Diagnostic(
    `${displayPath(loader, loader.resourcePath)}: the extension does not tell this file's language. Set the "language" option to one of: ${LANGUAGES.join(", ")}.`,
  );
}

/** Each language has its own parser, which is loaded on first need. */
export async function syntaxOf(language: Language): Promise<Syntax> {
  switch (language) {
    case "css":
      return (await import("./css.ts")).cssSyntax;
    case "scss":
    case "less":
      return (await import("./scss-and-less.ts")).preprocessorSyntax(language);
    case "json":
      return (await import("./json.ts")).jsonSyntax;
    case "html":
      return (await import("./html.ts")).htmlSyntax;
    default:
      return (await import("./script.ts")).scriptSyntax(language);
  }
}
