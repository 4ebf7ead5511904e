// What other packages and configs take from css-loader's dist/utils. Its PostCSS plugins have no counterpart here.
export { requestLiteral as stringifyRequest } from "@loadwright/loader-kit";
export { camelCase } from "../export-keys.ts";
export { defaultGetLocalIdent } from "../resolve/local-ident.ts";
