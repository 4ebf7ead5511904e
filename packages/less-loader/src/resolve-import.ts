import path from "node:path";
import { escapeRequestPath, resolveFirst, splitResource } from "@loadwright/loader-kit";
import type { LoaderContext, ResolveOptions } from "@loadwright/loader-kit";
import { behaviour } from "./majors.ts";

const FOR_LESS: ResolveOptions = {
  dependencyType: "less",
  conditionNames: behaviour.conditionNames,
  mainFields: ["less", "style", "main", "..."],
  mainFiles: ["index", "..."],
  extensions: [".less", ".css"],
};
const FOR_SCRIPTS: ResolveOptions = { dependencyType: "commonjs", extensions: [".js", ".cjs"] };

/** `~theme` or `~@org/theme`, with no file named. */
const WHOLE_PACKAGE = /^~(?:@[^/]+\/)?[^/]+$/;

/** `"@{root}/~theme/a"` means `theme/a`. An alias may itself start with `~`, so the name as written is tried too. */
function requestsFor(filename: string): string[] {
  const request = filename.slice(filename.split("?", 1)[0]!.lastIndexOf("~") + 1);
  const requests = WHOLE_PACKAGE.test(filename) ? [`${request}/`, filename, request] : [request, filename];
  return [...new Set(requests.flatMap((one) => [one, one.slice(0, 1) + escapeRequestPath(one.slice(1))]))];
}

async function resolveWith(
  loader: LoaderContext,
  options: ResolveOptions,
  filename: string,
  folder: string,
): Promise<string | undefined> {
  // `~theme` is the package even in a file called theme.less.
  for (const preferRelative of /^~(?!\/)/.test(filename) ? [false, true] : [true]) {
    const resolve = loader.getResolve({ ...options, preferRelative });
    const found = await resolveFirst(resolve, path.resolve(folder), requestsFor(filename));
    if (found?.resource) return splitResource(found.resource).file;
  }
  return undefined;
}

/** The file that the bundler's resolver gives for an `@import` or a `@plugin`. */
export async function resolveImport(
  loader: LoaderContext,
  filename: string,
  folder: string,
  isPlugin: boolean,
): Promise<string | undefined> {
  const file = await resolveWith(loader, FOR_LESS, filename, folder);
  const lacksScript = isPlugin && (!file || FOR_LESS.extensions!.includes(path.extname(file)));
  return lacksScript ? resolveWith(loader, FOR_SCRIPTS, filename, folder) : file;
}
