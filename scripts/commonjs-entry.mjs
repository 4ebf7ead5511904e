// A loader's main file, dist/cjs.js: the loader function itself, with the package's other exports on it.

/** Each export is spelt out, because that is how Node finds the names for an `import`. */
export function commonJsEntry(exportNames) {
  const assignments = exportNames.map((name) => `module.exports.${name} = loader.${name};\n`);
  const code = `"use strict";\nconst loader = require("./index.js");\nmodule.exports = loader.default;\n`;
  return { fileName: "cjs.js", code: code + assignments.join("") };
}

function typeNamesOf({ exportKind, declaration, specifiers }) {
  if (declaration) return /^TS(TypeAlias|Interface)/.test(declaration.type) ? [declaration.id.name] : [];
  return specifiers.filter((one) => [exportKind, one.exportKind].includes("type")).map(({ exported }) => exported.name);
}

/** The types of that file, from the nodes of the declarations of src/index.ts. */
export function commonJsEntryTypes(nodes) {
  const names = nodes.filter(({ type }) => type === "ExportNamedDeclaration").flatMap(typeNamesOf);
  return `import * as api from "./types/index.js";
import type { ${names.join(", ")} } from "./types/index.js";
declare const loader: typeof api.default & typeof api;
declare namespace loader {
  export type { ${names.join(", ")} };
}
export = loader;
`;
}
