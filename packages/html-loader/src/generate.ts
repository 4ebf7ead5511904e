import { declareHtmlAssets, exportString, fillAssetSlots, outputOptions, stringLiteral } from "@loadwright/loader-kit";
import type { LinkedHtml, LoaderContext } from "@loadwright/loader-kit";
import type { Processor } from "./options.ts";
import { runProcessor } from "./processors.ts";

function templateLiteral(text: string): string {
  return `\`${text.replace(/[\\`]|\$(?=\{)/g, "\\$&")}\``;
}

async function postprocessed(loader: LoaderContext, linked: LinkedHtml, postprocessor: Processor): Promise<string> {
  const isTemplate = (loader.environment ?? outputOptions(loader).environment)?.templateLiteral === true;
  const literal = isTemplate ? templateLiteral(linked.html) : JSON.stringify(linked.html);
  const code = await runProcessor(loader, "postprocessor", postprocessor, literal);
  // Only now, so that the postprocessor sees tags as they are written.
  const inlineSafe = code
    .replace(/<(?=\/script|!--)/gi, "\\u003c")
    .replaceAll("\u2028", "\\u2028")
    .replaceAll("\u2029", "\\u2029");
  return fillAssetSlots(inlineSafe, linked, isTemplate);
}

export async function generateModule(
  loader: LoaderContext,
  linked: LinkedHtml,
  { esModule, postprocessor }: { esModule: boolean; postprocessor: Processor | undefined },
): Promise<string> {
  const value = postprocessor
    ? await postprocessed(loader, linked, postprocessor)
    : fillAssetSlots(stringLiteral(linked.html), linked);
  return declareHtmlAssets(linked, esModule) + exportString(value, esModule);
}
