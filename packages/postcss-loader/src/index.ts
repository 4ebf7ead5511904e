import {
  decodeText,
  defineLoader,
  loadPeer,
  MAX_COMPILED_BYTES,
  moduleFolder,
  withSourcesOfProject,
} from "@loadwright/loader-kit";
import { readOptions, refuseIfTooManyTokens, STYLESHEET_DECODING, watchBrowserslist } from "@loadwright/loader-kit";
import { withLostUrlsFixed, type LoaderContext } from "@loadwright/loader-kit";
import type { LazyResult, Postcss, Result } from "postcss";
import { executeModule } from "./execute.ts";
import { emitAssets, watchMessages } from "./messages.ts";
import { optionsSchema, type Options } from "./options.ts";
import { describeError, describeWarning } from "./problems.ts";
import { settingsFor } from "./settings.ts";
import { mapOfResult, mapOption } from "./source-map.ts";
import { incomingTree, metaFor } from "./syntax-tree.ts";
import { defaultExport } from "./user-modules.ts";

export type { Options, PostcssOptions } from "./options.ts";
export const raw = true;

const MAX_TOKENS = 4_000_000;

async function loadPostcss(loader: LoaderContext, choice: Options["implementation"] = "postcss"): Promise<Postcss> {
  if (typeof choice === "function") return choice as Postcss;
  const loaded = await loadPeer(loader, optionsSchema.packageName, choice);
  return (typeof loaded === "function" ? loaded : defaultExport(loaded)) as Postcss;
}

export default defineLoader(async (loader, { content, map: incoming, meta }) => {
  const map = withSourcesOfProject(loader, incoming);
  const options = readOptions(loader, optionsSchema);
  const postcss = await loadPostcss(loader, options.implementation);
  const { plugins, processOptions } = await settingsFor(loader, options.postcssOptions);
  if (plugins.length > 0) watchBrowserslist(loader, moduleFolder(loader));

  const source = decodeText(loader, content, { ...STYLESHEET_DECODING, maxBytes: MAX_COMPILED_BYTES });
  refuseIfTooManyTokens(loader, { file: loader.resourcePath, text: source }, MAX_TOKENS);

  const input = { from: processOptions.from, map: map?.sources && map };
  const wantsMap = options.sourceMap ?? loader.sourceMap ?? false;
  let run: LazyResult | undefined;
  try {
    // With no plugin at all, PostCSS would neither check the syntax nor map more than the first line.
    const processor = postcss(plugins.length > 0 ? plugins : [() => {}]);
    const css =
      incomingTree(meta, processor.version) ??
      (options.execute ? ((await executeModule(loader, source)) as string) : source);
    run = processor.process(css, { ...processOptions, map: mapOption(processOptions, wantsMap, map) });
    const result = await run;
    const { mapFile } = (result.root.source?.input.map ?? {}) as { mapFile?: string };
    if (mapFile && mapFile !== input.from) loader.addDependency(mapFile);

    for (const warning of result.warnings()) loader.emitWarning(describeWarning(loader, input, warning));
    watchMessages(loader, result.messages);
    emitAssets(loader, result.messages);
    return await withLostUrlsFixed(loader, {
      content: result.css,
      map: mapOfResult(result, input.from),
      meta: await metaFor(loader, meta, result, input.from),
    });
  } catch (error) {
    // What the plugins read before the failure is on the unfinished result, for which there is no public getter.
    const unfinished = (run as { result?: Result } | undefined)?.result;
    watchMessages(loader, unfinished?.messages ?? []);
    throw describeError(loader, input, error, unfinished);
  }
});
