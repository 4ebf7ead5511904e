import {
  applyEdits,
  defineLoader,
  isAssetModule,
  mapEdits,
  readOptions,
  readStylesheetEntry,
  retraceEntry,
  type Edit,
  type LoaderContext,
} from "@loadwright/loader-kit";
import { compile, type Compiled } from "./compile.ts";
import { escapeText, NOT_ASCII } from "./escape-text.ts";
import { optionsSchema } from "./options.ts";
import { MAY_HAVE_RELATIVE_URL, rebaseUrls } from "./rebase-urls.ts";
import { settingsFor, type Settings } from "./sass-options.ts";
import { scanCss } from "./scan-css.ts";

export type { Options } from "./options.ts";
export const raw = true;

async function editsFor(loader: LoaderContext, compiled: Compiled, settings: Settings): Promise<Edit[]> {
  const { css, files } = compiled;
  const escapes = NOT_ASCII.test(css) && !isAssetModule(loader);
  const rebases = files.length > 1 && MAY_HAVE_RELATIVE_URL.test(css);
  if (!escapes && !rebases) return [];

  const { urls, texts } = scanCss(css);
  const edits = [
    ...(escapes ? escapeText(css, texts) : []),
    ...(rebases ? await rebaseUrls(loader, compiled, urls) : []),
  ];
  edits.sort((a, b) => a.start - b.start);
  if (escapes && settings.declaresCharset && NOT_ASCII.test(applyEdits(css, edits))) {
    edits.unshift({ start: 0, end: 0, text: settings.sass.style === "compressed" ? "\ufeff" : '@charset "UTF-8";\n' });
  }
  return edits;
}

export default defineLoader(async (loader, input) => {
  const options = readOptions(loader, optionsSchema);
  const settings = await settingsFor(loader, options);
  const entry = await readStylesheetEntry(loader, input, options.additionalData);
  const compiled = await compile(loader, entry, options, settings.sass);

  const edits = await editsFor(loader, compiled, settings);
  const content = applyEdits(compiled.css, edits);
  if (!compiled.map) return { content };
  const map = await retraceEntry(compiled.map, entry, loader.resourcePath);
  return {
    content,
    map: edits.length ? await mapEdits({ source: compiled.css, map }, edits, loader.resourcePath) : map,
  };
});
