import { escapeRequestPath, splitResource, withNulEscapes, type LoaderContext } from "@loadwright/loader-kit";

/** `new URL()` needs absolute URLs, so these stand in while a module runs. */
const PUBLIC_PATH = "loadwright://public-path/";
const ORIGIN = "loadwright://origin";

/** Builds a file as JavaScript with exactly these loaders, runs that at build time, and gives its default export. */
export async function runModule(
  loader: LoaderContext,
  loaders: readonly { request: string }[],
  resource: string,
): Promise<unknown> {
  const asJavaScript = `${escapeRequestPath(splitResource(resource).file)}.webpack[javascript/auto]`;
  const request = `${asJavaScript}!=!!!${[...loaders.map((one) => one.request), resource].join("!")}`;
  const exported = await loader.importModule!(withNulEscapes(request), {
    publicPath: PUBLIC_PATH,
    baseUri: `${ORIGIN}/`,
  });
  return (exported as { default?: unknown }).default ?? exported;
}

/** Finishes the URLs in a text that came from `runModule`. */
export function withUrlPrefix(text: string, prefix: string): string {
  return text.replaceAll(PUBLIC_PATH, () => prefix).replaceAll(ORIGIN, "");
}
