import { escapeRequestPath, outputOptions, withNulEscapes, type LoaderContext } from "@loadwright/loader-kit";

/** `new URL()` needs absolute URLs, so these stand in while the module runs. */
const PUBLIC_PATH = "loadwright://public-path/";
const ORIGIN = "loadwright://origin";

/** The finished HTML, for an asset module: builds the file as JavaScript and runs that at build time. */
export async function renderPage(loader: LoaderContext): Promise<string> {
  const loaders = loader.loaders.slice(loader.loaderIndex).map(({ request }) => request);
  const asJavaScript = `${escapeRequestPath(loader.resourcePath)}.webpack[javascript/auto]`;
  const request = `${asJavaScript}!=!!!${[...loaders, loader.resource].join("!")}`;
  const exported = await loader.importModule!(withNulEscapes(request), {
    publicPath: PUBLIC_PATH,
    baseUri: `${ORIGIN}/`,
  });
  const html = typeof exported === "string" ? exported : (exported as { default: string }).default;
  const { publicPath } = outputOptions(loader) as { publicPath?: unknown };
  const prefix = typeof publicPath === "string" && publicPath !== "auto" ? publicPath : "";
  return html.replaceAll(PUBLIC_PATH, () => prefix).replaceAll(ORIGIN, "");
}
