import { escapeRequestPath, requestLiteral, stringLiteral, type LoaderContext } from "@loadwright/loader-kit";
import { ownRuntime } from "./handlebars.ts";
import type { Template } from "./template.ts";

export function requireWhole(loader: LoaderContext, request: string): string {
  return `require(${requestLiteral(loader, request)})`;
}

/** The default export of an ES module, or all that another module exports. */
export function requireDefault(loader: LoaderContext, request: string): string {
  return `__default(${requireWhole(loader, request)})`;
}

/** For a name that may also be a value: `{{price}}` beside a price.js that exports no function. */
export function requireHelperOrValue(loader: LoaderContext, request: string, name: string): string {
  return `__orValue(${requireDefault(loader, request)}, container, ${stringLiteral(name)})`;
}

const OR_VALUE = `function __orValue(helper, container, name) {
  return typeof helper === "function" ? helper : function (options) {
    if (arguments.length > 1) throw new Error('The file of the helper "' + name + '" exports no function.');
    var value = container.lambda(container.lookupProperty ? container.lookupProperty(this, name) : this[name], this);
    var hooks = container.hooks || container.helpers;
    return options.fn ? hooks.blockHelperMissing.call(this, value, options) : value;
  };
}
`;

/** CommonJS, since `require("./a.hbs")` has to give the function itself. */
export function generateModule({ loader, settings }: Template, specification: string): string {
  const runtime = settings.runtime || escapeRequestPath(ownRuntime(loader));
  return `var Handlebars = ${requireWhole(loader, runtime)};
function __default(exported) { return exported && exported.__esModule ? exported["default"] : exported; }
${specification.includes("__orValue(") ? OR_VALUE : ""}module.exports = (Handlebars["default"] || Handlebars).template(${specification});`;
}
