import path from "node:path";
import {
  cachesOnDisk,
  chooseSwc,
  compilerOptions,
  composeMaps,
  currentCompilation,
  defineLoader,
  Diagnostic,
  displayPath,
  oncePerBuild,
  perCompiler,
  perObject,
  readOptions,
  reportEngine,
  reportFinding,
  rootCompilation,
  runSwc,
  watchUpwardSearch,
} from "@loadwright/loader-kit";
import type { Loader, LoaderContext, LoaderResult, Lookup, SourceMap } from "@loadwright/loader-kit";
import type { Compiled, Session, SourceInput } from "./compiler/session.ts";
import type { Output } from "./compiler/typescript.ts";
import { optionsSchema, type Settings } from "./options.ts";
import { configFor, Project } from "./project.ts";
import { withPlainExports } from "./swc/commonjs.ts";

export type { ErrorInfo, Options } from "./options.ts";

interface Input {
  source: string;
  map: SourceMap | undefined;
}

const LAST_MAP_COMMENTS = /(?:(?<=^|\n)\/\/# sourceMappingURL=[^`\n]*\n*)+$/;

const projectsOf = perCompiler(() => new Map<string, Project>());

/** Equal for rules that can share a program. Functions count by their text, as vue-loader and workers copy options. */
const fingerprintOf = perObject((settings: Settings) => {
  const inOrder = Object.fromEntries(Object.entries(settings).toSorted(([a], [b]) => (a < b ? -1 : 1)));
  return JSON.stringify(inOrder, (_, value: unknown) =>
    typeof value === "function" || value instanceof RegExp ? String(value) : value,
  );
});

function hasForkTsChecker(loader: LoaderContext): boolean {
  const { plugins = [] } = compilerOptions(loader);
  return plugins.some((plugin) => (plugin as object | undefined)?.constructor?.name === "ForkTsCheckerWebpackPlugin");
}

/** A child compiler, such as worker-loader's, goes by the config of its own first file. Gives that, if it is another. */
const childConfigOf = oncePerBuild((loader, fingerprint): string | undefined => {
  if (currentCompilation(loader) === rootCompilation(loader)) return undefined;
  const settings = readOptions(loader, optionsSchema);
  const own = configFor(settings, loader.resource);
  const main = projectsOf(loader).get(fingerprint);
  return main && configFor(settings, main.firstResource) === own ? undefined : own;
});

function projectFor(loader: LoaderContext, settings: Settings, usesSwc: boolean): Project {
  const projects = projectsOf(loader);
  const childConfig = childConfigOf(loader, fingerprintOf(settings));
  const key = fingerprintOf(settings) + (childConfig ?? "");
  if (!projects.has(key)) {
    const transpileOnly = Boolean(settings.happyPackMode || (settings.transpileOnly ?? hasForkTsChecker(loader)));
    projects.set(key, new Project(loader, settings, { transpileOnly, usesSwc, isOfChild: childConfig !== undefined }));
  }
  return projects.get(key)!;
}

function watch(loader: LoaderContext, { files, missing }: Lookup): void {
  watchUpwardSearch(loader, {
    files: files.map((file) => path.resolve(file)),
    missing: missing.map((file) => path.resolve(file)),
  });
}

/** vue-loader sends a component's compiled template under the same file name as its script. */
function isVueTemplate({ resourceQuery }: LoaderContext): boolean {
  return resourceQuery.startsWith("?vue&type=template");
}

function resultOf(loader: LoaderContext, { code, map }: Output, input: Input): LoaderResult {
  // An inline map stays, as the only copy.
  if (map === undefined) return { content: code };
  // TypeScript's comment names a file that is never written, and the source may end in one of its own.
  const content = code.replace(LAST_MAP_COMMENTS, (comments) => comments.replace(/.+/g, ""));
  const own = { ...(JSON.parse(map) as SourceMap), sources: [loader.remainingRequest], sourcesContent: [input.source] };
  return { content, map: composeMaps({ ...own, file: loader.resourcePath }, input.map, loader.resourcePath) };
}

/** Registers what a result depends on, and reports its problems. */
function accept(loader: LoaderContext, project: Project, file: SourceInput, compiled: Compiled): void {
  watch(loader, compiled.lookup);
  if (!file.isAlone) project.noteText(file.name, compiled.isRewritten ? file.text : undefined);
  // The check of a later process needs the text, which no cache has.
  if (compiled.isProvisional || (compiled.isRewritten && cachesOnDisk(loader))) loader.cacheable(false);
  // With a type check, the problems of all files come at the end of the build.
  if (project.transpileOnly) for (const error of project.errorsOf(compiled.problems)) loader.emitError(error);
  if (compiled.failure) {
    throw new Diagnostic(
      `TypeScript emitted no output for ${displayPath(loader, loader.resourcePath)}. ${compiled.failure}`,
    );
  }
}

/** A worker of the bundler's never sees the end of a build, so there a file reports its own type errors. */
async function checkInWorker(
  loader: LoaderContext,
  project: Project,
  session: Session,
  file: SourceInput,
): Promise<void> {
  const { problems, watched } = await session.check([file]);
  watch(loader, watched);
  const own = problems.filter(({ place }) => !place || place.file === file.name);
  for (const error of project.errorsOf(own)) loader.emitError(error);
}

async function compile(loader: LoaderContext, input: Input): Promise<LoaderResult> {
  const settings = readOptions(loader, optionsSchema);
  const swc = await chooseSwc(loader, optionsSchema.packageName, settings.engine);
  const project = projectFor(loader, settings, swc !== undefined);
  // A build from a cache on disk must still run the loader once: to check types, and to settle on the same config.
  const needsFirstFile = project.hasCheck || !path.isAbsolute(settings.configFile || "");
  if (needsFirstFile && loader.resource === project.firstResource && cachesOnDisk(loader)) loader.cacheable(false);

  const [{ session, lookup, refusedOverrides, failure }] = await Promise.all([
    project.open(loader),
    project.hasCheck && project.checkEachBuild(loader),
  ]);
  watch(loader, lookup);
  if (failure) throw new Diagnostic(failure.message);
  for (const text of refusedOverrides) {
    const message = `${optionsSchema.packageName} leaves out a part of the option "compilerOptions". ${text} Write it as in tsconfig.`;
    reportFinding(loader, "warning-once", new Diagnostic(message));
  }

  const file: SourceInput = {
    name: project.nameOf(loader.resourcePath),
    text: input.source,
    isAlone: project.transpileOnly || isVueTemplate(loader),
    mayUseSwc: swc !== undefined && !settings.getCustomTransformers,
  };
  const planned = await session.compile(file);
  const bySwc = swc && planned.swc && (await runSwc(swc, loader, input, planned.swc).catch(() => undefined));
  // TypeScript reads more than SWC does, and has the last word on what is an error.
  const isRefused = planned.swc && !bySwc;
  const compiled = isRefused ? await session.compile({ ...file, mayUseSwc: false }) : planned;
  accept(loader, project, file, compiled);
  if (project.hasCheck && !isVueTemplate(loader) && !rootCompilation(loader))
    await checkInWorker(loader, project, session, file);

  if (bySwc) {
    reportEngine(loader, "SWC");
    const isCommonJs = planned.swc?.module?.type === "commonjs";
    return { content: isCommonJs ? withPlainExports(bySwc.code) : bySwc.code, map: bySwc.map };
  }
  const reason = isRefused ? "code that SWC does not accept" : (compiled.reason ?? "custom transformers");
  reportEngine(loader, "TypeScript", swc && reason);
  return resultOf(loader, compiled.output!, input);
}

const loader: Loader = defineLoader((context, { content, map }) => compile(context, { source: String(content), map }));

export default loader;
