import { callOption, defineLoader, readOptions } from "@loadwright/loader-kit";
import { completeSources } from "./complete-sources.ts";
import { findMapComment } from "./find-comment.ts";
import { loadMap } from "./load-map.ts";
import { asFault, MapFault } from "./map-fault.ts";
import { optionsSchema } from "./options.ts";
import { reportFaults } from "./report.ts";
import { readableUrl } from "./urls.ts";

export type { Options, UrlFilter, Verdict } from "./options.ts";

export default defineLoader(async (loader, input) => {
  const { filterSourceMappingUrl: filter, onMissing } = readOptions(loader, optionsSchema);
  const source = input.content.toString();
  const comment = await findMapComment(source, loader.resourcePath);
  if (!comment) return input;

  const verdict =
    filter && (await callOption("filterSourceMappingUrl", () => filter(readableUrl(comment.url), loader.resourcePath)));
  if (verdict === "skip") return input;
  const content = source.slice(0, comment.start) + source.slice(comment.end);
  if (verdict === false || verdict === "remove") return { content, map: input.map };

  const reporting = { source, offset: comment.start, onMissing };
  const loaded = await loadMap(loader, comment, source.length).catch(asFault);
  if (loaded instanceof MapFault) {
    reportFaults(loader, [loaded], reporting);
    return input;
  }
  const { map, faults } = await completeSources(loader, loaded);
  reportFaults(loader, faults, reporting);
  return { content, map };
});
