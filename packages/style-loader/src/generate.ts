import path from "node:path";
import { importAll, objectLiteral, requestLiteral, runtimeRequest, stringLiteral } from "@loadwright/loader-kit";
import type { LoaderContext, SheetModule } from "@loadwright/loader-kit";
import { INJECT_TYPES } from "./inject-types.ts";
import type { ResolvedOptions } from "./options.ts";

const defaultRuntime = runtimeRequest(new URL("runtime/inject.js", import.meta.url));
const wholeRuntime = runtimeRequest(new URL("runtime/all.js", import.meta.url));

/** The module's statements up to the injection, and expressions for the list of sheets and the class names. */
interface Content {
  code: string;
  list: string;
  names: string | undefined;
}

/** The runtime's settings as an object literal, and the imports of the user's functions in it. */
function settingsCode(loader: LoaderContext, options: ResolvedOptions): { imports: string; literal: string } {
  const { attributes, insert, styleTagTransform, base, esModule } = options;
  const settings: [key: string, expression: string][] = [];
  let imports = "";
  const addFunction = (name: string, file: string): void => {
    const literal = requestLiteral(loader, file.replaceAll("#", "\0#"));
    imports += esModule
      ? `import ${name} from ${literal};\n`
      : `var ${name} = require(${literal}); ${name} = ${name}.__esModule ? ${name}.default : ${name};\n`;
    settings.push([name, name]);
  };
  if (attributes) {
    const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
    settings.push(["attributes", objectLiteral(given.map(([name, value]) => [name, stringLiteral(String(value))]))]);
  }
  if (path.isAbsolute(insert)) addFunction("insert", insert);
  else if (insert !== "head") settings.push(["insert", stringLiteral(insert)]);
  if (styleTagTransform) addFunction("transform", styleTagTransform);
  if (base) settings.push(["base", String(base)]);
  return { imports, literal: objectLiteral(settings) };
}

function generate(
  loader: LoaderContext,
  options: ResolvedOptions,
  content: Content,
  needsWholeRuntime: boolean,
): string {
  const { injectType, esModule } = options;
  const { slot, lazy } = INJECT_TYPES[injectType];
  const settings = settingsCode(loader, options);
  const isDefault = injectType === "styleTag" && settings.literal === "{}" && !loader.hot && !needsWholeRuntime;
  let code =
    importAll("injector", (isDefault ? defaultRuntime : wholeRuntime)(loader), esModule) +
    settings.imports +
    content.code;
  let names = content.names ?? "undefined";

  const parameters = `${content.list}, injector.${slot}, ${settings.literal}, ${lazy}`;
  if (isDefault) code += `injector.inject(${content.list});\n`;
  else if (loader.hot) {
    code += `var names = ${names};\nvar styles = injector.createHotStyles(${parameters}, module.hot, names);\n`;
    names = "names";
  } else code += `var styles = injector.createStyles(${parameters});\n`;

  const exported = lazy ? `injector.lazyExport(styles, ${names})` : injectType === "linkTag" ? "{}" : names;
  if (esModule) return `${code}export default ${exported};\n`;
  return `${code}module.exports = ${lazy ? exported : `${exported} || {}`};\n`;
}

/** One module that holds the CSS and injects it, made from the parts that our css-loader hands over. */
export function generateWithSheet(loader: LoaderContext, options: ResolvedOptions, sheet: SheetModule): string {
  return generate(loader, options, { code: sheet.head, list: sheet.list, names: sheet.names }, sheet.hasMap);
}

/** A module that imports what the remaining loaders make, and injects that. */
export function generateWithImport(loader: LoaderContext, options: ResolvedOptions): string {
  const request = `!!${loader.remainingRequest}`;
  const { esModule } = options;
  const literal = requestLiteral(loader, request);
  const reExports = options.injectType === "linkTag" ? "" : `export * from ${literal};\n`;
  const code = esModule
    ? `import content, * as sheet from ${literal};\n${reExports}`
    : `var sheet = require(${literal});\nvar content = injector.defaultOf(sheet);\n`;
  const names = "/*#__PURE__*/ injector.namesOf(content, sheet)";
  return generate(loader, options, { code, list: "injector.listOf(content, module.id)", names }, true);
}
