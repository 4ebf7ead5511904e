import path from "node:path";
import { objectLiteral, requestLiteral, stringLiteral, type LoaderContext } from "@loadwright/loader-kit";
import { functionSource } from "./function-source.ts";
import { behaviour } from "./majors.ts";
import type { ResolvedOptions } from "./options.ts";

/** The runtime's settings as an object literal, and the imports of the user's functions in it. */
export function settingsCode(loader: LoaderContext, options: ResolvedOptions): { imports: string; literal: string } {
  const { attributes, insert, styleTagTransform: transform, base, esModule } = options;
  const settings: [key: string, expression: string][] = [];
  let imports = "";
  const importFunction = (name: string, file: string): void => {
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
  if (typeof insert === "function") settings.push(["insert", functionSource("insert", insert)]);
  else if (path.isAbsolute(insert)) importFunction("insert", insert);
  else if (insert !== "head") settings.push(["insert", stringLiteral(insert)]);

  if (typeof transform === "function") settings.push(["transform", functionSource("styleTagTransform", transform)]);
  else if (transform && (behaviour.requestsTransform || path.isAbsolute(transform)))
    importFunction("transform", transform);

  if (base) settings.push(["base", String(base)]);
  return { imports, literal: objectLiteral(settings) };
}
