import { escapeRequestPath, splitResource, type AssetReference } from "@loadwright/loader-kit";

/** The path and query that the rules are matched against. Undefined where the URL chooses its own loaders. */
export function resourceOf({ file, exactRequest }: AssetReference): string | undefined {
  if (file === undefined || exactRequest === undefined || exactRequest.includes("!")) return undefined;
  return escapeRequestPath(file) + splitResource(exactRequest).query;
}
