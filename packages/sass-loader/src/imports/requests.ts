import path from "node:path";
import { unescape } from "node:querystring";
import { fileURLToPath } from "node:url";
import { escapeRequestPath } from "@loadwright/loader-kit";

export const EXTENSIONS = [".sass", ".scss", ".css"];

const PACKAGE_MARK = /^(?:pkg:|(?:.*\/)?~(?!\/))/i;
const PACKAGE_NAME = /^(?:@[^/]+\/)?[^/]+\/?$/;

export const isFileUrl = (url: string): boolean => /^file:/i.test(url);

/** Undefined for a URL that is no path on this system. */
export function pathOfUrl(url: URL | string | null | undefined): string | undefined {
  try {
    return url ? fileURLToPath(url) : undefined;
  } catch {
    return undefined;
  }
}

/** On Windows, Sass first tries `@use "/src/vars"` as file:///src/vars, which has no drive. It then asks as written. */
export const isForeignFileUrl = (url: string): boolean => isFileUrl(url) && pathOfUrl(url) === undefined;

/** `pkg:theme`, `~theme`, and `../~theme` too, as what comes before a tilde is dropped. */
export const namesPackage = (url: string): boolean => !isFileUrl(url) && PACKAGE_MARK.test(url);

export interface ImportRequest {
  url: string;
  fromImport: boolean;
  /** The folders to resolve from, in turn. */
  folders: string[];
}

/** A linked folder may have no packages of its own, and count on those of the project that uses it. */
export function importRequest(entry: string, url: string, fromImport: boolean, from: string = entry): ImportRequest {
  const files = isFileUrl(url) ? [pathOfUrl(url) ?? from] : [from, ...(namesPackage(url) ? [entry] : [])];
  return { url, fromImport, folders: [...new Set(files.map((one) => path.dirname(one)))] };
}

export function keyOf({ url, fromImport, folders }: ImportRequest): string {
  // Node and Sass encode different characters.
  return [fromImport, isFileUrl(url) ? pathOfUrl(url) : url, ...folders].join("\0");
}

/** In Sass's order: an import-only file, a partial, then the name itself. */
function spellingsOf(request: string, fromImport: boolean): string[] {
  const folder = request.slice(0, request.lastIndexOf("/") + 1);
  const name = request.slice(folder.length);
  if (name === "") return [request];
  const extension = EXTENSIONS.find((one) => name.endsWith(one)) ?? "";
  const importOnly = `${name.slice(0, name.length - extension.length)}.import${extension}`;
  return [...(fromImport ? [`_${importOnly}`, importOnly] : []), `_${name}`, name].map((one) => folder + one);
}

function packageRequests(written: string, fromImport: boolean): string[] {
  const request = written.replace(PACKAGE_MARK, "");
  // `~reset` means the folder before a reset.css beside it.
  if (PACKAGE_NAME.test(request)) return [request.replace(/\/?$/, "/"), request];
  const requests = spellingsOf(request, fromImport);
  if (!/^pkg:/i.test(written) || EXTENSIONS.some((one) => request.endsWith(one))) return requests;
  // A package's `exports` are matched exactly, and Sass allows a `pkg:` URL to leave out the extension.
  const stems = [...requests, `${request}/_index`, `${request}/index`];
  return [...requests, ...stems.flatMap((stem) => EXTENSIONS.map((one) => stem + one))];
}

/** The requests that a Sass URL may mean, the likeliest first. */
export function requestsForImport(url: string, fromImport: boolean): string[] {
  const file = isFileUrl(url) ? pathOfUrl(url)?.replaceAll(path.sep, "/") : undefined;
  const written = file ?? unescape(url.replace(/^file:\/\//i, ""));
  const requests = [
    ...(namesPackage(url) ? packageRequests(written, fromImport) : []),
    // An alias may itself start with `~`.
    ...(/^pkg:/i.test(written) ? [] : spellingsOf(written, fromImport)),
    // `~/` with no alias means the root.
    ...(written.startsWith("~/") ? spellingsOf(written.slice(1), fromImport) : []),
  ];
  // A leading `#` is a subpath import.
  return [...new Set(requests)].map((one) => one.slice(0, 1) + escapeRequestPath(one.slice(1)));
}
