import type * as ts from "typescript";
import { problemOf, type Output, type Problem, type TypeScript } from "./typescript.ts";

/** TypeScript 6 asks for the `rootDir` that is left out below. */
const ROOT_DIR_NEEDED = 5011;
/** Since TypeScript 5, a 0 for `emitOnlyDtsFiles` means only JavaScript. Before, it means both. */
const ONLY_JAVASCRIPT = 0 as unknown as boolean;

/** Compiles a file with no knowledge of any other. */
export function transpileFile(
  typescript: TypeScript,
  options: ts.CompilerOptions,
  { name, text }: { name: string; text: string },
  transformers: ts.CustomTransformers | undefined,
): { output: Output; problems: Problem[] } {
  const result = typescript.transpileModule(text, {
    // A bundled file may lie anywhere.
    compilerOptions: { ...options, rootDir: undefined },
    fileName: name,
    reportDiagnostics: true,
    transformers,
  });
  const diagnostics = result.diagnostics?.filter(({ code }) => code !== ROOT_DIR_NEEDED) ?? [];
  return {
    output: { code: result.outputText, map: result.sourceMapText },
    problems: diagnostics.map((one) => problemOf(typescript, one)),
  };
}

function whyNoOutput(program: ts.Program): string {
  const options = program.getCompilerOptions();
  const setting = ["noEmit", "emitDeclarationOnly", "outFile", "noEmitOnError"].find((name) => options[name]);
  if (setting === "noEmitOnError") return 'It has errors, and tsconfig sets "noEmitOnError".';
  if (!setting) return "Exclude it from the rule.";
  return `tsconfig sets "${setting}". Turn that off for the loader: compilerOptions: { ${setting}: ${setting === "outFile" ? "null" : "false"} }`;
}

/** The JavaScript of one file of a program, or else why there is none. */
export function emitFile(
  program: ts.Program,
  source: ts.SourceFile,
  transformers: ts.CustomTransformers | undefined,
): Output | string {
  let code: string | undefined;
  let map: string | undefined;
  const write = (file: string, text: string): void => {
    if (/\.([cm]?js|jsx)$/.test(file)) code = text;
    else if (/\.([cm]?js|jsx)\.map$/.test(file)) map = text;
  };
  program.emit(source, write, undefined, ONLY_JAVASCRIPT, transformers);
  return code === undefined ? whyNoOutput(program) : { code, map };
}
