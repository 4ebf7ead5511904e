import { isUtf8 } from "node:buffer";
import path from "node:path";
import { isMainThread } from "node:worker_threads";
import { literalAssetName, steerAssetModule } from "../host/asset-modules.ts";
import type { LoaderContext } from "../host/loader-context.ts";
import { currentCompilation, moduleType } from "../host/private-fields.ts";
import { exportAssetValue, stringLiteral } from "../loader/generated-code.ts";
import { Diagnostic, displayPath } from "../messages/diagnostics.ts";
import { textFromOption } from "../options/returned-text.ts";
import { relativePath } from "../text/paths.ts";
import { fillFileName, namesByContent } from "./file-name.ts";
import type { FileOptions } from "./file-options.ts";
import { explainNameCollisions } from "./name-collisions.ts";

interface Placement {
  /** The path in the output folder. */
  file: string;
  /** The whole URL, if the options give one. Otherwise it is the bundler's public path, then `file`. */
  url: string | undefined;
  immutable: boolean;
}

/** True where the bundler takes the loader's result for the file itself, so that it must not be JavaScript. */
export function isAssetModule(loader: LoaderContext): boolean {
  return moduleType(loader)?.startsWith("asset") ?? false;
}

/** Encodes what a server or a browser would read as another name. A query stays as it is. */
function encodeName(name: string): string {
  return name.replace(/^[^?]*/, (file) => file.replace(/[%\t\r\n]/g, encodeURIComponent));
}

function placeFile(loader: LoaderContext, content: Buffer, options: FileOptions): Placement {
  const { resourcePath, resourceQuery } = loader;
  const { name: naming, outputPath, publicPath, regExp } = options;
  const context = options.context || loader.rootContext;
  const template =
    (typeof naming === "function"
      ? textFromOption("name", () => naming(resourcePath, resourceQuery.length > 1 ? resourceQuery : undefined))
      : naming) || "[contenthash].[ext]";
  const name = fillFileName(loader, template, { content, context, regExp });

  let file = name;
  if (typeof outputPath === "function")
    file = textFromOption("outputPath", () => outputPath(name, resourcePath, context));
  else if (outputPath) file = path.posix.join(outputPath, name);

  let url: string | undefined;
  if (typeof publicPath === "function") {
    url = textFromOption("publicPath", () => publicPath(name, resourcePath, context)).replace(name, () =>
      encodeName(name),
    );
  } else if (publicPath) url = `${publicPath.replace(/\/$/, "")}/${encodeName(name)}`;

  return { file, url, immutable: namesByContent(template) };
}

/** An asset module's path and URL are two prefixes before one name. This finds the longest name that fits both. */
function splitForAssetModule(file: string, url: string): { filename: string; outputPath: string; publicPath: string } {
  let start = 0;
  while (!url.endsWith(file.slice(start))) start = file.indexOf("/", start) + 1 || file.length;
  const filename = file.slice(start);
  return { filename, outputPath: file.slice(0, start), publicPath: url.slice(0, url.length - filename.length) };
}

function nameAssetModule(loader: LoaderContext, content: Buffer, options: FileOptions): void {
  const { file, url, immutable } = placeFile(loader, content, options);
  // No code of ours runs for an asset module, and a URL that code was to finish is of no use.
  const wholeUrl = options.postTransformPublicPath ? undefined : url;
  // The bundler does not encode a name, so for such a one its own hashed name is the one that works.
  if (wholeUrl === undefined && encodeName(file) !== file) return;
  const place = wholeUrl === undefined ? { filename: file } : splitForAssetModule(file, wholeUrl);
  steerAssetModule(loader, { ...place, emit: options.emitFile, immutable });
}

/** thread-loader has no `emitFile`, and Rspack's `parallel` has one that crashes on anything but a string. */
export function emittable(loader: LoaderContext, content: Buffer): Buffer | string {
  const hasEmitFile = typeof loader.emitFile === "function";
  if (hasEmitFile && (isMainThread || currentCompilation(loader))) return content;
  if (hasEmitFile && isUtf8(content)) return content.toString();
  throw new Diagnostic(
    `${displayPath(loader, loader.resourcePath)} cannot be emitted from a worker. Take ${hasEmitFile ? '"parallel"' : "thread-loader"} off this loader.`,
  );
}

/** Emits a file, and gives the JavaScript expression for its URL. */
export function emitForUrl(loader: LoaderContext, content: Buffer, options: FileOptions): string {
  const { file, url, immutable } = placeFile(loader, content, options);
  if (options.emitFile) {
    const sourceFilename = relativePath(loader.rootContext, loader.resourcePath);
    const info = immutable ? { immutable, sourceFilename } : { sourceFilename };
    loader.emitFile(literalAssetName(loader, file), emittable(loader, content), undefined, info);
  }
  const code = url === undefined ? `__webpack_public_path__ + ${stringLiteral(encodeName(file))}` : stringLiteral(url);
  const { postTransformPublicPath: transform } = options;
  return transform ? textFromOption("postTransformPublicPath", () => transform(code)) : code;
}

/** Emits the loader's input as a file. The result is a module that exports its URL or, for an asset module, the input. */
export function emitAsFile(loader: LoaderContext, content: Buffer, options: FileOptions): Buffer | string {
  explainNameCollisions(loader);
  if (isAssetModule(loader)) {
    nameAssetModule(loader, content, options);
    return content;
  }

  return exportAssetValue(loader, emitForUrl(loader, content, options), options.esModule);
}
