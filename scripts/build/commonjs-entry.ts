// A loader's main file, dist/cjs.js: the loader function itself, with the package's other exports on it.
import { exportedNames, type Node } from "./syntax-tree.ts";

/** Each export is spelt out, because that is how Node finds the names for an `import`. */
export function commonJsEntry(exportNames: readonly string[]): { fileName: string; code: string } {
  const assignments = exportNames.map((name) => `module.exports.${name} = loader.${name};\n`);
  const code = `"use strict";\nconst loader = require("./index.js");\nmodule.exports = loader.default;\n`;
  return { fileName: "cjs.js", code: code + assignments.join("") };
}

/** The types of that file, from the nodes of the declarations of src/index.ts. */
export function commonJsEntryTypes(nodes: readonly Node[]): string {
  const names = exportedNames(nodes).flatMap(({ name, isType }) => (isType ? name : []));
  return `import * as api from "./types/index.js";
declare const loader: typeof api.default & typeof api;
declare namespace loader {
${names.map((name) => `  type ${name} = api.${name};`).join("\n")}
}
export = loader;
`;
}
