import { escapeRequestPath, requestLiteral, type LoaderContext } from "@loadwright/loader-kit";
import { ownRuntime } from "./handlebars.ts";
import type { Template } from "./template.ts";

export function requireWhole(loader: LoaderContext, request: string): string {
  return `require(${requestLiteral(loader, request)})`;
}

/** The default export of an ES module, or all that another module exports. */
export function requireDefault(loader: LoaderContext, request: string): string {
  return `__default(${requireWhole(loader, request)})`;
}

/** CommonJS, since `require("./a.hbs")` has to give the function itself. */
export function generateModule({ loader, settings }: Template, specification: string): string {
  const runtime = settings.runtime || escapeRequestPath(ownRuntime(loader));
  return `var Handlebars = ${requireWhole(loader, runtime)};
function __default(exported) { return exported && exported.__esModule ? exported["default"] : exported; }
module.exports = (Handlebars["default"] || Handlebars).template(${specification});`;
}
