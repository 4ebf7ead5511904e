import path from "node:path";
import { unescape } from "node:querystring";
import { fileURLToPath, pathToFileURL } from "node:url";
import {
  escapeRequestPath,
  resolveFirst,
  splitResource,
  type LoaderContext,
  type Resolver,
} from "@loadwright/loader-kit";
import type { FileImporter } from "sass";

const EXTENSIONS = [".sass", ".scss", ".css"];
const PACKAGE_MARK = /^(?:pkg:|~(?!\/))/i;
const PACKAGE_NAME = /^(?:@[^/]+\/)?[^/]+\/?$/;

/** The requests that a Sass URL may mean, in Sass's order: an import-only file, a partial, then the name itself. */
export function requestsForImport(url: string, fromImport: boolean): string[] {
  const written = unescape(url);
  const request = written.replace(PACKAGE_MARK, "");
  const isMarked = request !== written;
  const folder = request.slice(0, request.lastIndexOf("/") + 1);
  const name = request.slice(folder.length);
  const extension = EXTENSIONS.find((one) => name.endsWith(one)) ?? "";
  const importOnly = `${name.slice(0, name.length - extension.length)}.import${extension}`;
  const names = [...(fromImport ? [`_${importOnly}`, importOnly] : []), `_${name}`, name];

  const requests =
    name === "" || (isMarked && PACKAGE_NAME.test(request)) ? [request] : names.map((one) => folder + one);
  // A package's `exports` are matched exactly, and Sass allows a `pkg:` URL to leave out the extension.
  if (/^pkg:/i.test(written) && !extension && !PACKAGE_NAME.test(request)) {
    const stems = [...requests, `${request}/_index`, `${request}/index`];
    requests.push(...stems.flatMap((stem) => EXTENSIONS.map((one) => stem + one)));
  }
  // An alias may itself start with `~`, and `~/` with no alias means the root.
  if (written.startsWith("~/")) requests.push(...names.map((one) => folder.slice(1) + one));
  else if (written.startsWith("~")) requests.push(...names.map((one) => `~${folder}${one}`));
  // A leading `#` is a subpath import.
  return [...new Set(requests)].map((one) => one.slice(0, 1) + escapeRequestPath(one.slice(1)));
}

function resolverFor(loader: LoaderContext, fromImport: boolean, preferRelative: boolean): Resolver {
  return loader.getResolve({
    dependencyType: "sass",
    conditionNames: ["sass", "style", "..."],
    mainFields: ["sass", "style", "main", "..."],
    mainFiles: fromImport ? ["_index.import", "_index", "index.import", "index", "..."] : ["_index", "index", "..."],
    extensions: EXTENSIONS,
    restrictions: [/\.(?:sass|scss|css)$/i],
    preferRelative,
  });
}

/**
 * Finds files through the bundler's resolver. It only names a file: Sass reads it, and finds the files beside it,
 * with no further call into JavaScript.
 */
export function bundlerImporter(loader: LoaderContext): FileImporter<"async"> {
  return {
    async findFileUrl(url, { fromImport, containingUrl }) {
      if (url.startsWith("sass:")) return null;
      const folder = path.dirname(
        containingUrl?.protocol === "file:" ? fileURLToPath(containingUrl) : loader.resourcePath,
      );
      const requests = requestsForImport(url, fromImport);
      // `~theme` is the package even in a file called theme.scss.
      for (const preferRelative of PACKAGE_MARK.test(url) ? [false, true] : [true]) {
        const found = await resolveFirst(resolverFor(loader, fromImport, preferRelative), folder, requests);
        if (found?.resource) return pathToFileURL(splitResource(found.resource).file);
      }
      return null;
    },
  };
}
