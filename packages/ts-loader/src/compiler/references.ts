import path from "node:path";
import type * as ts from "typescript";
import { resolversOf, type CustomResolvers } from "./compiler-host.ts";
import { addDefaults, type ConfigSettings } from "./tsconfig.ts";
import { problemOf, type Output, type Problem, type TypeScript } from "./typescript.ts";

/** The projects in a config's `references`, built as `tsc --build` builds them: on disk, and only if out of date. */
export class ReferencedProjects {
  readonly problems: Problem[] = [];
  /** Their configs and sources. */
  readonly inputs = new Set<string>();
  /** What the build writes. A watcher that followed these would wake itself. */
  readonly outputs = new Set<string>();
  readonly #typescript: TypeScript;
  readonly #overrides: ConfigSettings["compilerOptions"];
  readonly #configs = new Map<string, ts.ParsedCommandLine | undefined>();
  readonly #outputsOfSource = new Map<string, readonly string[]>();

  constructor(
    typescript: TypeScript,
    references: readonly ts.ProjectReference[],
    settings: ConfigSettings & CustomResolvers,
    transformersFor: (program: () => ts.Program) => ts.CustomTransformers | undefined,
  ) {
    this.#typescript = typescript;
    this.#overrides = settings.compilerOptions;
    const configFiles = references.map((reference) => typescript.resolveProjectReferencePath(reference));
    for (const configFile of configFiles) this.#list(configFile);

    let building: ts.BuilderProgram;
    const createProgram: ts.CreateProgram<ts.EmitAndSemanticDiagnosticsBuilderProgram> = (...parameters) =>
      (building = typescript.createEmitAndSemanticDiagnosticsBuilderProgram(...parameters));
    const report = (diagnostic: ts.Diagnostic): void => void this.problems.push(problemOf(typescript, diagnostic));
    const host = typescript.createSolutionBuilderHost(typescript.sys, createProgram, report, () => {});
    Object.assign(host, resolversOf(typescript, host, settings));
    host.getParsedCommandLine = (configFile) => this.#list(configFile);
    const builder = typescript.createSolutionBuilder(host, configFiles, {});
    builder.build(undefined, undefined, undefined, () => transformersFor(() => building.getProgram()) ?? {});
  }

  /** Reads a project's config as the rule's options change it, and notes its inputs and outputs. */
  #list(configFile: string): ts.ParsedCommandLine | undefined {
    if (this.#configs.has(configFile)) return this.#configs.get(configFile);
    this.inputs.add(configFile);
    const typescript = this.#typescript;
    const { sys } = typescript;
    const overrides = typescript.convertCompilerOptionsFromJson(this.#overrides, path.dirname(configFile)).options;
    const config = typescript.getParsedCommandLineOfConfigFile(configFile, overrides, {
      ...sys,
      readFile: (file) => {
        if (file !== configFile) this.inputs.add(file);
        return sys.readFile(file);
      },
      // The build reports it.
      onUnRecoverableConfigFileDiagnostic() {},
    });
    this.#configs.set(configFile, config);
    if (!config) return undefined;
    addDefaults(typescript, config.options);
    for (const source of config.fileNames) {
      const outputs = typescript.getOutputFileNames(config, source, !sys.useCaseSensitiveFileNames);
      this.inputs.add(source);
      this.#outputsOfSource.set(source, outputs);
      for (const output of outputs) this.outputs.add(output);
    }
    for (const reference of config.projectReferences ?? [])
      this.#list(typescript.resolveProjectReferencePath(reference));
    return config;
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
