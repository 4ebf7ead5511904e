import type { ESTree } from "rolldown/utils";
import { parseAst } from "rolldown/parseAst";

export type Node = ESTree.Node;
export type Import = Node & { source: ESTree.StringLiteral };

function collect(node: object, found: Node[]): Node[] {
  if ("type" in node && typeof node.type === "string") found.push(node as Node);
  for (const child of Object.values(node) as unknown[]) if (child && typeof child === "object") collect(child, found);
  return found;
}

/** Every node of a script or a declaration file. */
export function nodesOf(text: string, lang: "js" | "dts"): Node[] {
  return collect(parseAst(text, { lang }), []);
}

export function isString(node: Node | null | undefined): node is ESTree.StringLiteral {
  return node?.type === "Literal" && typeof node.value === "string";
}

/** Whether a node is an import or a re-export of any kind, with a fixed specifier. */
export function isImport(node: Node): node is Import {
  return "source" in node && isString(node.source);
}

/** An identifier's name, or the text of a name that is written as a string. */
export function nameOf(node: Node | null | undefined): string {
  return isString(node) ? node.value : node?.type === "Identifier" ? node.name : "";
}

export interface ExportedName {
  name: string;
  isType: boolean;
}

/** The names that a file exports, other than by `default` and `*`. */
export function exportedNames(nodes: readonly Node[]): ExportedName[] {
  return nodes.flatMap((node) => {
    if (node.type !== "ExportNamedDeclaration") return [];
    const { declaration, specifiers, exportKind } = node;
    if (!declaration) {
      return specifiers.map((one) => ({
        name: nameOf(one.exported),
        isType: [exportKind, one.exportKind].includes("type"),
      }));
    }
    const isType = declaration.type === "TSTypeAliasDeclaration" || declaration.type === "TSInterfaceDeclaration";
    const declared = declaration.type === "VariableDeclaration" ? declaration.declarations : [declaration];
    return declared.map(({ id }) => ({ name: nameOf(id), isType }));
  });
}
