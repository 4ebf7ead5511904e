import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { parseAst } from "rolldown/parseAst";
import { root } from "./workspace.mjs";

const tsc = path.join(root, "node_modules/typescript/bin/tsc");

function moduleSpecifiers(node, found = []) {
  if (typeof node.source?.value === "string") found.push(node.source);
  for (const child of Object.values(node)) if (child && typeof child === "object") moduleSpecifiers(child, found);
  return found;
}

/** Type-checks a package and writes dist/types: the declarations that its entry reaches, loader-kit's among them. */
export function buildDeclarations({ name, dir }) {
  const emitted = path.join(dir, "node_modules/.cache/types");
  const types = path.join(dir, "dist/types");
  if (spawnSync(process.execPath, [tsc, "-p", dir], { stdio: "inherit" }).status !== 0) return false;
  fs.rmSync(types, { recursive: true, force: true });

  const destinationOf = (file) => {
    const [owner, , ...rest] = path.relative(emitted, file).split(path.sep);
    return path.join(types, owner === name ? "" : owner, ...rest);
  };
  const declarationOf = (specifier, importer) => {
    if (specifier === "@loadwright/loader-kit") return path.join(emitted, "loader-kit/src/index.d.ts");
    if (specifier.startsWith(".")) return path.join(importer, "..", specifier).replace(/\.[jt]s$/, ".d.ts");
  };

  const files = new Set([path.join(emitted, name, "src/index.d.ts")]);
  for (const file of files) {
    const destination = destinationOf(file);
    let text = fs.readFileSync(file, "utf8");
    const specifiers = moduleSpecifiers(parseAst(text, { lang: "dts" })).sort((a, b) => b.start - a.start);
    for (const { value, start, end } of specifiers) {
      const target = declarationOf(value, file);
      if (!target) continue;
      files.add(target);
      const relative = path.relative(path.dirname(destination), destinationOf(target)).replaceAll("\\", "/");
      const specifier = relative.replace(/^(?!\.)/, "./").replace(/\.d\.ts$/, ".js");
      text = text.slice(0, start) + JSON.stringify(specifier) + text.slice(end);
    }
    fs.mkdirSync(path.dirname(destination), { recursive: true });
    fs.writeFileSync(destination, text);
  }
  return true;
}
