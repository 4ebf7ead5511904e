import { quoteCss } from "@loadwright/loader-kit";
function percentDecoded(url: string): string | undefined {
  try {
    return decodeURI(url);
  } catch {
    return undefined;
  }
}

/** What a URL points at: a file to bundle, its own data, something on the web, or anything else that is left alone. */
export function urlKind(url: string): "file" | "data" | "web" | "other" {
  if (url.startsWith("//") || url.startsWith("#")) return "other";
  // Two letters at least, so that a Windows drive is no scheme.
  const scheme = /^([a-z][a-z\d+.-]+):/i.exec(url)?.[1]!.toLowerCase();
  if (scheme === undefined || scheme === "file") return "file";
  // Bare text such as width="100%" is for the browser to make sense of.
  if (scheme === "data") return percentDecoded(url) === undefined ? "other" : "data";
  return scheme === "http" || scheme === "https" ? "web" : "other";
}

/** A URL as `filter` functions get it: without inline loaders, and with percent-encoding undone. */
export function urlForFilter(url: string): string {
  if (urlKind(url) === "data") return url;
  const bare = url.slice(url.lastIndexOf("!") + 1);
  return percentDecoded(bare) ?? bare;
}

/** What goes between the parentheses of `url()`. */
export function urlArgument(url: string): string {
  return /["'()\\\s]|%20/.test(url) ? quoteCss(url) : url;
}
