import {
  decodeText,
  definePromiseLoader,
  diagnosticAtOffset,
  isLastLoader,
  isStackOverflow,
  isUserCrash,
  locateTextErrors,
  reportFinding,
} from "@loadwright/loader-kit";
import { moduleType, readOptions, TextError, warnOfMisspeltOptions } from "@loadwright/loader-kit";
import type { LoaderContext } from "@loadwright/loader-kit";
import { readFrontMatter } from "./front-matter.ts";
import { generateModule } from "./generate.ts";
import { linkImages, markRefusedImages } from "./images.ts";
import { MAX_MARKDOWN_BYTES } from "./limits.ts";
import { optionsSchema, type Settings } from "./options.ts";
import { isUntrusted, renderMarkdown, type Rendered } from "./render.ts";

export type { TocEntry } from "./headings.ts";
export type { Highlight, Options } from "./options.ts";
export const raw = true;

/** Deep nesting may overflow the stack inside a function of the user's, but then marked's frames are there too. */
function isNestingOverflow(error: Error): boolean {
  const isOverflow = isStackOverflow(error);
  return isOverflow && (!isUserCrash(error) || /[\\/]marked[\\/]/.test(error.stack ?? ""));
}

/** Places a failure in the whole file, of which the Markdown is the part from `bodyStart`. */
async function renderBody(source: string, bodyStart: number, settings: Settings): Promise<Rendered> {
  try {
    return await renderMarkdown(source.slice(bodyStart), settings);
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    // marked asks for a bug report, whatever threw.
    error.message = error.message.split("\nPlease report this", 1)[0]!;
    if (error instanceof TextError) throw new TextError(error.message, bodyStart + error.offset);
    if (!isNestingOverflow(error)) throw error;
    const reason = "The Markdown could not be rendered: its quotes, lists or emphasis nest too deeply. Flatten them.";
    throw new TextError(reason, bodyStart);
  }
}

/** The bundler hands this loader bytes. Text comes from a wrapper, which expects HTML back. */
function isReadAsJavaScript(loader: LoaderContext, content: Buffer | string): boolean {
  return typeof content !== "string" && isLastLoader(loader) && (moduleType(loader)?.startsWith("javascript/") ?? true);
}

export default definePromiseLoader(async (loader, { content, map }) => {
  const settings = readOptions(loader, optionsSchema);
  warnOfMisspeltOptions(loader, optionsSchema, settings);
  const { encoding, esModule, onMissing, output = isReadAsJavaScript(loader, content) ? "module" : "html" } = settings;

  const decoding = { encoding, maxBytes: MAX_MARKDOWN_BYTES, remedy: 'set the "encoding" option' };
  const input = { source: decodeText(loader, content, decoding), map };
  return locateTextErrors(loader, input, async () => {
    const { data: frontMatter, bodyStart } = await readFrontMatter(input.source).catch((error: unknown) => {
      if (!(error instanceof TextError)) throw error;
      reportFinding(loader, "fatal", diagnosticAtOffset(loader, input, error.offset, error.message));
      return { data: {}, bodyStart: 0 };
    });
    const { html, toc } = await renderBody(input.source, bodyStart, settings);
    if (output === "html") {
      const mayBeBundled = settings.rawHtml === "escape" && !isLastLoader(loader);
      return mayBeBundled ? markRefusedImages(loader, input, html, onMissing) : html;
    }
    const linked = await linkImages(loader, input, html, { onMissing, untrusted: isUntrusted(settings) });
    return generateModule(linked, { frontMatter, toc }, esModule);
  });
});
