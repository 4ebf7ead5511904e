import type * as ts from "typescript";
import { problemOf, type Output, type Problem, type TypeScript } from "./typescript.ts";

/** The projects in a config's `references`, built as `tsc --build` builds them: on disk, and only if out of date. */
export class ReferencedProjects {
  readonly problems: Problem[] = [];
  /** Their configs and sources. */
  readonly inputs = new Set<string>();
  /** What the build writes. A watcher that followed these would wake itself. */
  readonly outputs = new Set<string>();
  readonly #typescript: TypeScript;
  readonly #outputsOfSource = new Map<string, readonly string[]>();

  constructor(
    typescript: TypeScript,
    references: readonly ts.ProjectReference[],
    transformersFor: (program: () => ts.Program) => ts.CustomTransformers | undefined,
  ) {
    this.#typescript = typescript;
    const configFiles = references.map((reference) => typescript.resolveProjectReferencePath(reference));
    for (const configFile of configFiles) this.#list(configFile);

    let building: ts.BuilderProgram;
    const createProgram: ts.CreateProgram<ts.EmitAndSemanticDiagnosticsBuilderProgram> = (...parameters) =>
      (building = typescript.createEmitAndSemanticDiagnosticsBuilderProgram(...parameters));
    const report = (diagnostic: ts.Diagnostic): void => void this.problems.push(problemOf(typescript, diagnostic));
    const host = typescript.createSolutionBuilderHost(typescript.sys, createProgram, report, () => {});
    const builder = typescript.createSolutionBuilder(host, configFiles, {});
    builder.build(undefined, undefined, undefined, () => transformersFor(() => building.getProgram()) ?? {});
  }

  #list(configFile: string): void {
    if (this.inputs.has(configFile)) return;
    this.inputs.add(configFile);
    const typescript = this.#typescript;
    const { sys } = typescript;
    const config = typescript.getParsedCommandLineOfConfigFile(configFile, undefined, {
      ...sys,
      readFile: (file) => {
        if (file !== configFile) this.inputs.add(file);
        return sys.readFile(file);
      },
      // The build reports it.
      onUnRecoverableConfigFileDiagnostic() {},
    });
    if (!config) return;
    for (const source of config.fileNames) {
      const outputs = typescript.getOutputFileNames(config, source, !sys.useCaseSensitiveFileNames);
      this.inputs.add(source);
      this.#outputsOfSource.set(source, outputs);
      for (const output of outputs) this.outputs.add(output);
    }
    for (const reference of config.projectReferences ?? [])
      this.#list(typescript.resolveProjectReferencePath(reference));
  }

  has(source: string): boolean {
    return this.#outputsOfSource.has(source);
  }

  outputOf(source: string): Output | undefined {
    const script = this.#outputsOfSource.get(source)?.find((file) => /\.([cm]?js|jsx)$/.test(file));
    const { sys } = this.#typescript;
    const code = script && sys.readFile(script);
    if (code === undefined) return undefined;
    return { code, map: this.outputs.has(`${script}.map`) ? sys.readFile(`${script}.map`) : undefined };
  }
}
