import { decodeText, defineLoader, locateTextErrors, messageOf, readOptions, TextError } from "@loadwright/loader-kit";
import { isLastLoader, moduleType, warnOfMisspeltOptions } from "@loadwright/loader-kit";
import { readFrontMatter } from "./front-matter.ts";
import { generateModule } from "./generate.ts";
import { linkImages, markRefusedImages } from "./images.ts";
import { optionsSchema, type Settings } from "./options.ts";
import { isUntrusted, renderMarkdown, type Rendered } from "./render.ts";

export type { TocEntry } from "./headings.ts";
export type { Highlight, Options } from "./options.ts";
export const raw = true;

/** Places a failure in the whole file, of which the Markdown is the part from `bodyStart`. */
async function renderBody(source: string, bodyStart: number, settings: Settings): Promise<Rendered> {
  try {
    return await renderMarkdown(source.slice(bodyStart), settings);
  } catch (error) {
    // marked asks for a bug report, whatever threw.
    const [cause = ""] = messageOf(error).split("\nPlease report this");
    if (error instanceof TextError) throw new TextError(cause, bodyStart + error.offset);
    const isOverflow = error instanceof RangeError && cause.includes("call stack");
    const reason = isOverflow ? "its quotes, lists or emphasis nest too deeply. Flatten them." : cause;
    throw new TextError(`The Markdown could not be rendered: ${reason}`, bodyStart);
  }
}

export default defineLoader(async (loader, { content, map }) => {
  const settings = readOptions(loader, optionsSchema);
  warnOfMisspeltOptions(loader, optionsSchema, settings);
  const isReadAsJavaScript = isLastLoader(loader) && (moduleType(loader)?.startsWith("javascript/") ?? true);
  const { encoding, esModule, onMissing, output = isReadAsJavaScript ? "module" : "html" } = settings;

  const source = decodeText(loader, content, { encoding, remedy: 'set the "encoding" option' });
  const input = { source, map };
  const { data: frontMatter, bodyStart } = await locateTextErrors(loader, input, () => readFrontMatter(source));
  const { html, toc } = await locateTextErrors(loader, input, () => renderBody(source, bodyStart, settings));
  if (output === "html") {
    const mayBeBundled = settings.rawHtml === "escape" && !isLastLoader(loader);
    return { content: mayBeBundled ? await markRefusedImages(loader, input, html, onMissing) : html };
  }

  const linked = await linkImages(loader, input, html, { onMissing, untrusted: isUntrusted(settings) });
  return { content: generateModule(linked, { frontMatter, toc }, esModule) };
});
