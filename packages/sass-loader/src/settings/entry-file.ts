import path from "node:path";
import { moduleFolder, type LoaderContext } from "@loadwright/loader-kit";
import type { Syntax } from "sass";

/** The entry's path as Sass knows it. A data URI needs one too, for its imports to start from. */
export function entryFile(loader: LoaderContext): string {
  return path.isAbsolute(loader.resourcePath) ? loader.resourcePath : path.join(moduleFolder(loader), "stdin.scss");
}

const SYNTAXES = new Map<string, Syntax>([
  ["sass", "indented"],
  ["scss", "scss"],
  ["css", "css"],
]);

const syntaxOfExtension = (file: string): Syntax | undefined => SYNTAXES.get(path.extname(file).slice(1).toLowerCase());

export function syntaxOf(file: string): Syntax {
  return syntaxOfExtension(file) ?? "scss";
}

/** The syntax that the request shows: by its media type, by the `lang` that vue-loader adds, or by its extension. */
export function entrySyntax({ resource, resourcePath, resourceQuery }: LoaderContext): Syntax | undefined {
  if (/^data:/i.test(resource)) return /^data:text\/(?:x-)?sass[;,]/i.test(resource) ? "indented" : "scss";
  const lang = new URLSearchParams(resourceQuery).get("lang");
  if (lang === "sass") return "indented";
  return syntaxOfExtension(resourcePath) ?? (lang === "scss" ? "scss" : undefined);
}
