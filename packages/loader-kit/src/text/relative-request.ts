import path from "node:path";
import { escapeRequestPath, relativePath, withNulEscapes } from "./paths.ts";

type Platform = Pick<typeof path, "isAbsolute" | "relative" | "sep">;

const QUERY_OR_FRAGMENT = /(?<!\0)[?#]|$/;

/**
 * Makes every absolute path in a request relative to a folder. The bundlers' `utils.contextify` is missing under
 * thread-loader, and does not match a folder that has a `#` in its name.
 */
export function relativeRequest(folder: string, request: string, platform: Platform = path): string {
  const from = escapeRequestPath(folder);
  const relativePart = (part: string): string => {
    if (!platform.isAbsolute(part)) return part;
    const end = part.search(QUERY_OR_FRAGMENT);
    const relative = relativePath(from, part.slice(0, end), platform);
    // On Windows, a file on another drive has no relative path.
    if (platform.isAbsolute(relative)) return part;
    return (relative.startsWith("../") ? "" : "./") + relative + part.slice(end);
  };
  return withNulEscapes(request).split("!").map(relativePart).join("!");
}
