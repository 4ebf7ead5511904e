import { decodeHtmlText } from "@loadwright/loader-kit";

const SAFE_SCHEMES = new Set(["http", "https", "mailto", "tel", "sms", "ftp", "irc", "ircs", "xmpp"]);
const SCHEME = /^([a-z][a-z\d+.-]*):/i;

/** Whether a link or an image can run no script. Browsers decode references, and skip blanks, inside a scheme. */
export function isSafeUrl(href: string, isImage: boolean): boolean {
  const url = decodeHtmlText(href).replace(/[\p{Cc} ]/gu, "");
  const scheme = SCHEME.exec(url)?.[1]?.toLowerCase();
  return scheme === undefined || SAFE_SCHEMES.has(scheme) || (isImage && /^data:image\//i.test(url));
}

/** `baseUrl` may itself be relative, so this joins text where `new URL` could not. */
export function withBaseUrl(href: string, baseUrl: string): string {
  if (/^(?:$|[?#])/.test(href) || SCHEME.test(href)) return href;
  const [origin = "", scheme = ""] = /^([a-z][a-z\d+.-]*:)?\/\/[^/]*/i.exec(baseUrl) ?? [];
  if (href.startsWith("//")) return scheme + href;
  if (href.startsWith("/")) return origin + href;
  return (origin === baseUrl ? `${origin}/` : baseUrl.slice(0, baseUrl.lastIndexOf("/") + 1)) + href;
}
