import type { LoaderContext } from "@loadwright/loader-kit";

/** Reads through the bundler's cache, and registers the file whether it exists or not. */
export function readFileIfPresent(loader: LoaderContext, file: string): Promise<Buffer | undefined> {
  return new Promise((resolve) => {
    loader.fs.readFile(file, (error, content) => {
      if (error || content === undefined) loader.addMissingDependency(file);
      else loader.addDependency(file);
      resolve(typeof content === "string" ? Buffer.from(content) : (content ?? undefined));
    });
  });
}
