// A file's JavaScript can depend on other files: a const enum is inlined, and the re-export of a type is dropped. This
// finds those uses by looking names up, which costs far less than checking the file.
import type * as ts from "typescript";
import type { TypeScript } from "./typescript.ts";

export interface TypeUses {
  /** The files whose edit can change this file's JavaScript. */
  files: Set<string>;
  /** Imports that lead nowhere. */
  lostImports: string[];
  /** A name was not found, so any new declaration could change the JavaScript. */
  hasUnknownName: boolean;
  /** Why a compiler that sees only this file would get it wrong. */
  reason?: string;
}

class UseFinder {
  readonly uses: TypeUses = { files: new Set(), lostImports: [], hasUnknownName: false };
  readonly #ts: TypeScript;
  readonly #program: ts.Program;
  readonly #checker: ts.TypeChecker;
  readonly #source: ts.SourceFile;
  readonly #searched = new Set<ts.SourceFile>();
  #needsAllImports = false;

  constructor(typescript: TypeScript, program: ts.Program, source: ts.SourceFile) {
    this.#ts = typescript;
    this.#program = program;
    this.#checker = program.getTypeChecker();
    this.#source = source;
  }

  find(): TypeUses {
    this.#visit(this.#source);
    for (const specifier of this.#specifiersOf(this.#source)) {
      const imported = this.#fileOf(specifier);
      if (imported) this.#addWithReexports(imported, true);
      else this.uses.lostImports.push(specifier.text);
    }
    this.uses.files.delete(this.#source.fileName);
    return this.uses;
  }

  #specifiersOf({ statements }: ts.SourceFile): ts.StringLiteral[] {
    const { isImportDeclaration, isExportDeclaration, isImportEqualsDeclaration, isExternalModuleReference } = this.#ts;
    return statements
      .map((node) => {
        if (isImportDeclaration(node)) return node.importClause && node.moduleSpecifier;
        if (isExportDeclaration(node)) return node.moduleSpecifier;
        const isRequire = isImportEqualsDeclaration(node) && isExternalModuleReference(node.moduleReference);
        return isRequire ? node.moduleReference.expression : undefined;
      })
      .filter((specifier): specifier is ts.StringLiteral => !!specifier && this.#ts.isStringLiteral(specifier));
  }

  #fileOf(specifier: ts.StringLiteral): ts.SourceFile | undefined {
    return this.#checker.getSymbolAtLocation(specifier)?.declarations?.[0]?.getSourceFile();
  }

  /** A name reaches this file through files that re-export it. The file that declares it is added with the name. */
  #addWithReexports(file: ts.SourceFile, isDirect: boolean): void {
    const { isExportDeclaration, isExportAssignment, isImportEqualsDeclaration, isIdentifier } = this.#ts;
    const leadsOn =
      this.#needsAllImports ||
      file.statements.some(
        (node) =>
          isExportDeclaration(node) ||
          isImportEqualsDeclaration(node) ||
          (isExportAssignment(node) && isIdentifier(node.expression)),
      );
    if (isDirect || leadsOn) this.uses.files.add(file.fileName);
    if (!leadsOn || this.#searched.has(file) || file.fileName.includes("/node_modules/")) return;
    this.#searched.add(file);
    for (const specifier of this.#specifiersOf(file)) {
      const next = this.#fileOf(specifier);
      if (next) this.#addWithReexports(next, false);
    }
  }

  /** The symbol behind any aliases. Undefined if an import leads nowhere. */
  #target(symbol: ts.Symbol | undefined): ts.Symbol | undefined {
    if (!symbol) return undefined;
    const target = symbol.flags & this.#ts.SymbolFlags.Alias ? this.#checker.getAliasedSymbol(symbol) : symbol;
    if (this.#checker.isUnknownSymbol(target)) return undefined;
    for (const declaration of target.declarations ?? []) {
      const file = declaration.getSourceFile();
      if (!this.#program.isSourceFileDefaultLibrary(file)) this.uses.files.add(file.fileName);
    }
    return target;
  }

  /** What `a` or `a.b.c` names, as far as it leads through namespaces. */
  #lookUp(node: ts.Node, meaning: ts.SymbolFlags): ts.Symbol | undefined {
    const { SymbolFlags, isIdentifier, isPropertyAccessExpression, isQualifiedName } = this.#ts;
    if (isIdentifier(node)) {
      const symbol = this.#checker.resolveName(node.text, node, meaning | SymbolFlags.Alias, false);
      if (!symbol) this.uses.hasUnknownName = true;
      return this.#target(symbol);
    }
    if (!isPropertyAccessExpression(node) && !isQualifiedName(node)) return undefined;
    const [left, right] = isQualifiedName(node) ? [node.left, node.right] : [node.expression, node.name];
    const owner = this.#lookUp(left, SymbolFlags.Value | SymbolFlags.Namespace);
    if (!owner || !(owner.flags & SymbolFlags.Module)) return undefined;
    return this.#target(this.#checker.tryGetMemberInModuleExports(right.text, owner));
  }

  #hasValue({ flags, declarations = [] }: ts.Symbol): boolean {
    const { SymbolFlags, isModuleDeclaration } = this.#ts;
    // A namespace may hold nothing but const enums.
    const isSurely = flags & SymbolFlags.Value & ~SymbolFlags.ConstEnum & ~SymbolFlags.ValueModule;
    return !!isSurely || (!!(flags & SymbolFlags.ValueModule) && !declarations.some(isModuleDeclaration));
  }

  #isTypeOnlyAlias(symbol: ts.Symbol): boolean {
    const seen = new Set<ts.Symbol>();
    let alias: ts.Symbol | undefined = symbol;
    for (; alias && alias.flags & this.#ts.SymbolFlags.Alias && !seen.has(alias);) {
      if (alias.declarations?.some((node) => this.#ts.isTypeOnlyImportOrExportDeclaration(node))) return true;
      seen.add(alias);
      alias = this.#checker.getImmediateAliasedSymbol(alias);
    }
    return false;
  }

  #checkExport(symbol: ts.Symbol | undefined): void {
    const target = this.#target(symbol);
    if (!symbol || !target) return;
    const isOwn = target.declarations?.every((node) => node.getSourceFile() === this.#source);
    if (!isOwn && (!this.#hasValue(target) || this.#isTypeOnlyAlias(symbol))) {
      this.uses.reason ??= 'a type re-exported without "type"';
    }
  }

  /** Such a member can take its value from a constant, and that from another file's. */
  #hasComputedMember = (node: ts.Node): boolean =>
    this.#ts.isEnumDeclaration(node) &&
    node.members.some(({ initializer }) => initializer && !this.#ts.isLiteralExpression(initializer));

  #visit = (node: ts.Node): void => {
    const typescript = this.#ts;
    const { SymbolFlags } = typescript;
    const anything = SymbolFlags.Value | SymbolFlags.Type | SymbolFlags.Namespace;
    if (typescript.isPropertyAccessExpression(node) || typescript.isElementAccessExpression(node)) {
      const owner = this.#lookUp(node.expression, SymbolFlags.Value);
      if (owner && owner.flags & SymbolFlags.ConstEnum) {
        this.uses.reason ??= "a const enum";
        this.#needsAllImports ||= !!owner.declarations?.some(this.#hasComputedMember);
      }
    } else if (typescript.isImportSpecifier(node)) {
      const isFound = this.#target(this.#checker.getSymbolAtLocation(node.name));
      const from = node.parent.parent.parent.moduleSpecifier;
      if (!isFound && this.#checker.getSymbolAtLocation(from)?.exports?.size) this.uses.hasUnknownName = true;
    } else if (typescript.isExportSpecifier(node)) {
      const isType = node.isTypeOnly || node.parent.parent.isTypeOnly;
      if (!isType) this.#checkExport(this.#checker.getSymbolAtLocation(node.name));
    } else if (typescript.isExportAssignment(node) && typescript.isIdentifier(node.expression)) {
      this.#checkExport(this.#checker.resolveName(node.expression.text, node, anything | SymbolFlags.Alias, false));
    } else if (typescript.isImportEqualsDeclaration(node) && typescript.isEntityName(node.moduleReference)) {
      this.#lookUp(node.moduleReference, anything);
      this.uses.reason ??= "an import alias";
    } else if (typescript.isEnumDeclaration(node)) {
      if (typescript.getCombinedModifierFlags(node) & typescript.ModifierFlags.Const)
        this.uses.reason ??= "a const enum";
      this.#needsAllImports ||= this.#hasComputedMember(node);
    } else if (typescript.isDecorator(node) && this.#program.getCompilerOptions().emitDecoratorMetadata) {
      this.#needsAllImports = true;
    }
    // Types leave no JavaScript, but a base class counts as a type here.
    const isErased = typescript.isTypeNode(node) && !typescript.isExpressionWithTypeArguments(node);
    if (!isErased && !typescript.isInterfaceDeclaration(node)) typescript.forEachChild(node, this.#visit);
  };

  /** Whether a type in a decorated signature is a class, and so is there at run time under its name. */
  isClass = (name: ts.EntityName): boolean => {
    const { SymbolFlags } = this.#ts;
    const symbol = this.#lookUp(name, SymbolFlags.Type);
    const isBuiltIn =
      symbol?.valueDeclaration && this.#program.isSourceFileDefaultLibrary(symbol.valueDeclaration.getSourceFile());
    return !!symbol && (!!(symbol.flags & SymbolFlags.Class) || !!isBuiltIn);
  };
}

export function findTypeUses(
  typescript: TypeScript,
  program: ts.Program,
  source: ts.SourceFile,
): { uses: TypeUses; isClass: (name: ts.EntityName) => boolean } {
  const finder = new UseFinder(typescript, program, source);
  const uses = finder.find();
  return { uses, isClass: finder.isClass };
}
