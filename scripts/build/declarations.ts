import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { KIT, packageNameOf, root, type Package } from "../workspace.mjs";
import { commonJsEntryTypes } from "./commonjs-entry.ts";
import { exportedNames, isImport, nameOf, nodesOf, type Import, type Node } from "./syntax-tree.ts";

const tsc = path.join(root, "node_modules/typescript/bin/tsc");

/** Node's Buffer where the user has Node's types, so that ours do not require them. */
const BUFFER =
  "type Buffer = typeof globalThis extends { Buffer: { isBuffer(value: unknown): value is infer T } } ? T : Uint8Array;\n";
const OPTIONAL_PEER = "// @ts-ignore An optional peer, whose types are `any` where it is not installed.\n";

function readDeclarations(file: string): { text: string; nodes: Node[] } {
  const text = fs.readFileSync(file, "utf8");
  return { text, nodes: nodesOf(text, "dts") };
}

const relativeTarget = (specifier: string, importer: string): string =>
  path.join(importer, "..", specifier).replace(/\.[jt]s$/, ".d.ts");

/** The file behind each name that loader-kit's index exports. */
function kitFilesByName(index: string): Map<string, string> {
  const files = new Map<string, string>();
  const reExported = (file: string): string[] =>
    readDeclarations(file)
      .nodes.filter(isImport)
      .map(({ source }) => relativeTarget(source.value, file));
  for (const file of reExported(index).flatMap(reExported)) {
    for (const { name } of exportedNames(readDeclarations(file).nodes)) files.set(name, file);
  }
  return files;
}

function importedNames(node: Import): string[] {
  if (node.type === "TSImportType") {
    const { qualifier } = node;
    return [nameOf(qualifier?.type === "TSQualifiedName" ? qualifier.left : qualifier)];
  }
  const specifiers = "specifiers" in node ? node.specifiers : [];
  return specifiers.map((one) => nameOf("imported" in one ? one.imported : one.local));
}

function specifierFor(target: string, importer: string): string {
  const relative = path.relative(path.dirname(importer), target).replaceAll("\\", "/");
  return JSON.stringify(relative.replace(/^(?!\.)/, "./").replace(/\.d\.ts$/, ".js"));
}

/**
 * Writes dist/types: the declarations that a package's entry reaches, with only the files of loader-kit that they use.
 * With `check`, it type-checks the package first. Returns whether that went well.
 */
export async function buildDeclarations(
  { name, dir, manifest }: Package,
  { check }: { check: boolean },
): Promise<boolean> {
  const emitted = path.join(dir, "node_modules/.cache/types");
  const types = path.join(dir, "dist/types");
  const args = [tsc, "-p", dir, ...(check ? [] : ["--noCheck"])];
  const [status] = (await once(spawn(process.execPath, args, { stdio: "inherit" }), "exit")) as [number | null];
  if (status !== 0) return false;
  fs.rmSync(types, { recursive: true, force: true });

  const destinationOf = (file: string): string => {
    const [owner = "", , ...rest] = path.relative(emitted, file).split(path.sep);
    return path.join(types, owner === name ? "" : owner, ...rest);
  };
  const write = (file: string, text: string): void => {
    fs.mkdirSync(path.dirname(destinationOf(file)), { recursive: true });
    fs.writeFileSync(destinationOf(file), text);
  };
  const link = (target: string, importer: string): string =>
    specifierFor(destinationOf(target), destinationOf(importer));

  const kitIndex = path.join(emitted, "loader-kit/src/index.d.ts");
  const kitFiles = manifest.devDependencies?.[KIT] ? kitFilesByName(kitIndex) : new Map<string, string>();
  const usedKitFiles = new Set<string>();
  const files = new Set([path.join(emitted, name, "src/index.d.ts")]);
  for (const file of files) {
    const { text: original, nodes } = readDeclarations(file);
    let text = original;
    // From the end, so that an edit moves nothing that is still to be edited.
    for (const node of nodes.filter(isImport).sort((a, b) => b.source.start - a.source.start)) {
      const { value, start, end } = node.source;
      if (value === KIT || value.startsWith(".")) {
        const target = value === KIT ? kitIndex : relativeTarget(value, file);
        const reached = target === kitIndex ? importedNames(node).map((one) => kitFiles.get(one)!) : [target];
        for (const one of reached) files.add(one);
        if (target === kitIndex) for (const one of reached) usedKitFiles.add(one);
        text = text.slice(0, start) + link(target, file) + text.slice(end);
      } else if (manifest.peerDependenciesMeta?.[packageNameOf(value)]?.optional) {
        const lineStart = text.lastIndexOf("\n", start) + 1;
        text = text.slice(0, lineStart) + OPTIONAL_PEER + text.slice(lineStart);
      }
    }
    const usesBuffer = nodes.some((node) => node.type === "TSTypeReference" && nameOf(node.typeName) === "Buffer");
    write(file, usesBuffer ? `${text}${BUFFER}export {};\n` : text);
  }
  const reExports = [...usedKitFiles].map((file) => `export * from ${link(file, kitIndex)};\n`);
  if (reExports.length > 0) write(kitIndex, reExports.join(""));
  if (manifest.type !== "module") {
    const { nodes } = readDeclarations(path.join(types, "index.d.ts"));
    fs.writeFileSync(path.join(dir, "dist/cjs.d.ts"), commonJsEntryTypes(nodes));
  }
  return true;
}
