import path from "node:path";
import { callOption, compilerOptions, contentHash, effectsOn, outputOptions } from "@loadwright/loader-kit";
import { relativePath, splitResource, type LoaderContext } from "@loadwright/loader-kit";

type Template = string | ((details: { filename: string; contentHash: string; module: { resource: string } }) => string);

const DEFAULT_TEMPLATE = "[hash][ext][query]";

/**
 * The name that an asset module of this file would get, for a file that the loader emits itself. `content` is what a
 * hash in the name stands for.
 */
export function outputName(loader: LoaderContext, resource: string, content: string, extension?: string): string {
  const output = outputOptions(loader);
  const shared = compilerOptions(loader).module?.generator;
  const generator = {
    ...shared?.asset,
    ...shared?.["asset/resource"],
    ...effectsOn(loader, resource, "url").generator,
  };
  const given = (generator.filename ?? output.assetModuleFilename ?? DEFAULT_TEMPLATE) as Template;

  const { dir, name, ext } = path.posix.parse(relativePath(loader.rootContext, splitResource(resource).file));
  const [folder, base] = [dir && `${dir}/`, name + (extension ?? ext)];
  const hash = contentHash(loader, Buffer.from(content), "sha256").slice(0, output.hashDigestLength ?? 20);
  const details = { filename: folder + base, contentHash: hash, module: { resource } };
  const template = typeof given === "string" ? given : callOption("generator.filename", () => given(details));

  const parts = { hash, contenthash: hash, modulehash: hash, name, ext: extension ?? ext, base, path: folder };
  const values = new Map(Object.entries({ ...parts, file: folder + base, query: "", fragment: "" }));
  return template.replace(
    /\[(\w+)(?::(\d+))?\]/g,
    (whole, key: string, length?: string) => values.get(key)?.slice(0, Number(length ?? Infinity)) ?? whole,
  );
}

/** What the URLs in an emitted file start with: a public path that holds anywhere, or else the way up to the output folder. */
export function urlPrefixIn(loader: LoaderContext, resource: string): string {
  const { publicPath } = outputOptions(loader);
  const fixed = typeof publicPath === "string" && publicPath !== "auto" ? publicPath : "";
  if (/^(?:\/|[a-z][a-z\d+.-]*:)/i.test(fixed)) return fixed;
  try {
    const folders = path.posix
      .normalize(outputName(loader, resource, "").split("?", 1)[0]!)
      .split("/")
      .slice(0, -1);
    return folders.includes("..") ? fixed : "../".repeat(folders.length);
  } catch {
    // A `filename` function wants something that only the bundler has.
    return fixed;
  }
}
