import {
  declareHtmlAssets,
  fillAssetSlots,
  htmlExpression,
  isReadOnlyAsCode,
  outputOptions,
} from "@loadwright/loader-kit";
import type { LinkedHtml, LoaderContext } from "@loadwright/loader-kit";
import { behaviour } from "./majors.ts";
import type { Processor } from "./options.ts";
import { runProcessor } from "./processors.ts";

function templateLiteral(text: string): string {
  return `\`${text.replace(/[\\`]|\$(?=\{)/g, "\\$&")}\``;
}

function safeInScript(code: string): string {
  return code
    .replace(/<(?=\/script|!--)/gi, "\\u003c")
    .replaceAll("\u2028", "\\u2028")
    .replaceAll("\u2029", "\\u2029");
}

async function expressionFor(loader: LoaderContext, linked: LinkedHtml, postprocessor?: Processor): Promise<string> {
  const environment = loader.environment ?? outputOptions(loader).environment;
  const isTemplate = behaviour.usesTemplateLiteral && environment?.templateLiteral === true;
  if (!isTemplate && !postprocessor) return htmlExpression(linked);
  const literal = isTemplate ? templateLiteral(linked.html) : JSON.stringify(linked.html);
  // A postprocessor sees tags and line breaks as they are written. In backticks, a bare CR would be read as LF.
  const code = postprocessor
    ? await runProcessor(loader, "postprocessor", postprocessor, literal)
    : literal.replaceAll("\r", "\\r");
  return fillAssetSlots(safeInScript(code), linked, isTemplate ? "template" : "sum");
}

/** The headings and the name `code` are html-loader's: later loaders find their way by them. */
export async function generateModule(
  loader: LoaderContext,
  linked: LinkedHtml,
  { esModule, postprocessor }: { esModule: boolean; postprocessor: Processor | undefined },
): Promise<string> {
  const imports = declareHtmlAssets(linked, esModule);
  const value = await expressionFor(loader, linked, postprocessor);
  // `toString` makes `"" + require(…)` give the HTML. A later loader may expect the one export.
  const extra = esModule && isReadOnlyAsCode(loader) ? "\nexport function toString() { return code; }" : "";
  const exports = `${esModule ? "export default" : "module.exports ="} code;${extra}`;
  return `${imports && `// Imports\n${imports}`}// Module\nvar code = ${value};\n// Exports\n${exports}`;
}
