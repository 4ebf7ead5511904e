import { applyEdits, decodeText, defineLoader, locateTextErrors } from "@loadwright/loader-kit";
import { joinDenseEdits, mapEdits, readOptions } from "@loadwright/loader-kit";
import { MAX_SOURCE_BYTES } from "./comment.ts";
import { isKept } from "./keep.ts";
import { languageOf, syntaxOf } from "./languages.ts";
import { optionsSchema } from "./options.ts";

export type { Keep, Language, Options } from "./options.ts";
export const raw = true;

export default defineLoader(async (loader, { content, map, meta }) => {
  const options = readOptions(loader, optionsSchema);
  const { encoding, language = languageOf(loader) } = options;
  const syntax = await syntaxOf(language);

  const source =
    syntax.decode && encoding === undefined
      ? syntax.decode(loader, content)
      : decodeText(loader, content, { encoding, maxBytes: MAX_SOURCE_BYTES, remedy: 'set the "encoding" option' });
  const input = { source, map };
  const unwanted = await locateTextErrors(loader, input, async () =>
    (await syntax.findComments(source)).filter((comment) => !isKept(source, comment, options, loader.resourcePath)),
  );
  if (unwanted.length === 0) return { content: source, map, meta };

  const edits = joinDenseEdits(source, syntax.remove(source, unwanted));
  const mapped = loader.sourceMap || map ? mapEdits(input, edits, loader.resourcePath) : undefined;
  // `meta` is dropped: it can hold a syntax tree that still has the comments.
  return { content: applyEdits(source, edits), map: mapped };
});
