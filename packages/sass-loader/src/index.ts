import {
  applyEdits,
  defineLoader,
  mapEdits,
  offerUrlOrigins,
  readOptions,
  readStylesheetEntry,
  retraceEntry,
} from "@loadwright/loader-kit";
import { chooseEngine } from "./compile/engine.ts";
import { runsInProcess } from "./compile/implementation.ts";
import { compileLegacy } from "./compile/legacy.ts";
import { compileModern } from "./compile/modern.ts";
import { watchLoadedFiles } from "./imports/on-disk.ts";
import { MAX_BYTES, refuseIfTooDense } from "./limits.ts";
import { optionsSchema } from "./options.ts";
import { editsFor } from "./output/edits.ts";
import { entryFile } from "./settings/entry-file.ts";
import { readUsersSettings, settingsFor } from "./settings/settings.ts";

export type { Options } from "./options.ts";
export const raw = true;

export default defineLoader(async (loader, input) => {
  const options = readOptions(loader, optionsSchema);
  const entry = await readStylesheetEntry(loader, input, options.additionalData, { maxBytes: MAX_BYTES });
  const users = await readUsersSettings(loader, options);
  const { sass, replaced } = await chooseEngine(loader, options, users);
  if (runsInProcess(sass)) refuseIfTooDense(loader, entry.text);
  const settings = settingsFor(loader, sass, users);

  const compiled = await (settings.api === "modern"
    ? compileModern(loader, entry, options, { ...settings, replaced })
    : compileLegacy(loader, entry, options, settings));
  watchLoadedFiles(loader, compiled.files);
  const meta = compiled.files.length > 0 ? await offerUrlOrigins(loader, input.meta, compiled) : undefined;

  const edits = await editsFor(loader, compiled.css, meta, compiled.map !== undefined);
  const content = applyEdits(compiled.css, edits);
  if (!compiled.map) return { content, meta };
  const retraced = await retraceEntry(compiled.map, entry, entryFile(loader));
  const map = edits.length ? mapEdits({ source: compiled.css, map: retraced }, edits, entryFile(loader)) : retraced;
  return { content, map: { ...map, sourceRoot: "" }, meta };
});
