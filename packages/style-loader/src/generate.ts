import { Diagnostic, importAll, requestLiteral, runtimeRequest } from "@loadwright/loader-kit";
import type { LoaderContext, SheetModule } from "@loadwright/loader-kit";
import { INJECT_TYPES } from "./inject-types.ts";
import { behaviour } from "./majors.ts";
import { optionsSchema, type ResolvedOptions } from "./options.ts";
import { settingsCode } from "./settings-code.ts";

const runtime = runtimeRequest(new URL("runtime/index.js", import.meta.url), { bypassesRules: true });

/** The module's statements up to the injection, and expressions for the list of sheets and the class names. */
interface Content {
  code: string;
  list: string;
  names: string | undefined;
  /** The smallest runtime can inject it: it has no source map, and is known to be a list. */
  isSimple: boolean;
}

function slotMakerOf({ injectType, ssr }: ResolvedOptions): string {
  const { slot } = INJECT_TYPES[injectType];
  if (!ssr) return slot === "styleTag" && behaviour.mediaIsAttribute ? "mediaTag" : slot;
  if (slot === "styleTag" || slot === "autoTag") return "renderedTag";
  throw new Diagnostic(
    `${optionsSchema.packageName}: "ssr" needs one tag per sheet, which "${injectType}" does not give. Use "styleTag" or "lazyStyleTag".`,
  );
}

function exportCode({ injectType, esModule }: ResolvedOptions, names: string | undefined): string {
  const needsObject = !esModule || behaviour.alwaysHasNames;
  let exported = needsObject ? `${names ?? "undefined"} || {}` : (names ?? "undefined");
  if (INJECT_TYPES[injectType].lazy) exported = `injector.lazyExport(styles, ${exported})`;
  else if (injectType === "linkTag") exported = "{}";
  return `${esModule ? "export default" : "module.exports ="} ${exported};\n`;
}

function generate(loader: LoaderContext, options: ResolvedOptions, content: Content): string {
  const { injectType, esModule } = options;
  const { lazy } = INJECT_TYPES[injectType];
  const slotMaker = slotMakerOf(options);
  const offer = options.ssr ? `injector.offerToServer(styles, ${lazy});\n` : "";
  const settings = settingsCode(loader, options);
  const head = importAll("injector", runtime(loader), esModule) + settings.imports + content.code;
  const parameters = `${content.list}, injector.${slotMaker}, ${settings.literal}, ${lazy}`;

  if (loader.hot) {
    const styles = `injector.createHotStyles(${parameters}, module.hot, names)`;
    return `${head}var names = ${content.names};\nvar styles = ${styles};\n${offer}${exportCode(options, "names")}`;
  }
  const exports = exportCode(options, content.names);
  if (slotMaker !== "styleTag" || lazy || settings.literal !== "{}" || !content.isSimple) {
    return `${head}var styles = injector.createStyles(${parameters});\n${offer}${exports}`;
  }
  // Only so does the bundler see that CommonJS uses no more of the runtime.
  if (!esModule) return `${content.code}require(${runtime(loader)}).inject(${content.list});\n${exports}`;
  return `import { inject } from ${runtime(loader)};\n${content.code}inject(${content.list});\n${exports}`;
}

/** One module that holds the CSS and injects it, made from the parts that our css-loader hands over. */
export function generateWithSheet(loader: LoaderContext, options: ResolvedOptions, sheet: SheetModule): string {
  return generate(loader, options, { code: sheet.head, list: sheet.list, names: sheet.names, isSimple: !sheet.hasMap });
}

/** A module that imports what the remaining loaders make, and injects that. */
export function generateWithImport(loader: LoaderContext, options: ResolvedOptions, remainingRequest: string): string {
  const literal = requestLiteral(loader, `!!${remainingRequest}`);
  const reExports = options.injectType === "linkTag" ? "" : `export * from ${literal};\n`;
  const code = options.esModule
    ? `import content, * as sheet from ${literal};\n${reExports}`
    : `var sheet = require(${literal});\nvar content = injector.defaultOf(sheet);\n`;
  const names = "/*#__PURE__*/ injector.namesOf(content, sheet)";
  return generate(loader, options, { code, list: "injector.listOf(content, module.id)", names, isSimple: false });
}
