import type * as ts from "typescript";
import { isJavaScriptFile, isTypeScriptFile, problemOf, type Problem, type TypeScript } from "./typescript.ts";

/** A referenced project's output is missing, and a composite project does not list a file. Neither harms a bundle. */
export const ONLY_FOR_TSC: readonly number[] = [6305, 6307];

export interface EmittedFile {
  file: string;
  text: string;
}

/** The check of a whole program, and its declaration files. After an edit, it redoes only what the edit affects. */
export class TypeCheck {
  readonly #typescript: TypeScript;
  readonly #host: ts.CompilerHost;
  readonly #declarations = new Map<string, EmittedFile[]>();
  #builder: ts.EmitAndSemanticDiagnosticsBuilderProgram | undefined;

  constructor(typescript: TypeScript, host: ts.CompilerHost) {
    this.#typescript = typescript;
    this.#host = host;
  }

  #builderOf(program: ts.Program): ts.EmitAndSemanticDiagnosticsBuilderProgram {
    if (this.#builder?.getProgram() === program) return this.#builder;
    const create = this.#typescript.createEmitAndSemanticDiagnosticsBuilderProgram;
    return (this.#builder = create(program, this.#host, this.#builder));
  }

  /** Checks one more file. Returns false when none is left. */
  step(program: ts.Program): boolean {
    return this.#builderOf(program).getSemanticDiagnosticsOfNextAffectedFile() !== undefined;
  }

  problems(program: ts.Program): Problem[] {
    while (this.step(program));
    const builder = this.#builderOf(program);
    const { allowJs } = program.getCompilerOptions();
    const ofFiles = program
      .getSourceFiles()
      .filter(({ fileName }) => isTypeScriptFile(fileName) || (allowJs && isJavaScriptFile(fileName)))
      .flatMap((source) => [...program.getSyntacticDiagnostics(source), ...builder.getSemanticDiagnostics(source)]);
    const all = [...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics(), ...ofFiles];
    const relevant = all.filter(({ code }) => !ONLY_FOR_TSC.includes(code));
    return this.#typescript.sortAndDeduplicateDiagnostics(relevant).map((one) => problemOf(this.#typescript, one));
  }

  declarations(program: ts.Program, transformers: ts.CustomTransformers | undefined): EmittedFile[] {
    const { declaration, composite } = program.getCompilerOptions();
    if (!declaration && !composite) return [];
    const builder = this.#builderOf(program);
    for (;;) {
      const written: EmittedFile[] = [];
      const write = (file: string, text: string): void => void written.push({ file, text });
      const next = builder.emitNextAffectedFile(write, undefined, true, transformers);
      if (!next) break;
      if (!("fileName" in next.affected)) continue;
      const { fileName } = next.affected;
      // A composite project does not write a declaration file again if only its map has changed.
      const kept = next.result.emitSkipped ? [] : (this.#declarations.get(fileName) ?? []);
      const unchanged = kept.filter(({ file }) => !written.some((one) => one.file === file));
      this.#declarations.set(fileName, [...unchanged, ...written]);
    }
    return program.getSourceFiles().flatMap(({ fileName }) => this.#declarations.get(fileName) ?? []);
  }
}
