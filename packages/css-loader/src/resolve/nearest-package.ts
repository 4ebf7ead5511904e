import path from "node:path";
import {
  Diagnostic,
  displayPath,
  foldersUpFrom,
  messageOf,
  readRegistered,
  type LoaderContext,
} from "@loadwright/loader-kit";

/** The closest package.json with a name. One without, such as `{ "type": "module" }` in a subfolder, is passed over. */
export async function nearestPackage(loader: LoaderContext, file: string): Promise<{ name: string; dir: string }> {
  let unnamed: string | undefined;
  for (const dir of foldersUpFrom(path.dirname(file))) {
    const manifest = path.join(dir, "package.json");
    const bytes = await readRegistered(loader, manifest).catch(() => undefined);
    if (bytes) {
      let name: unknown;
      try {
        ({ name } = JSON.parse(new TextDecoder().decode(bytes)) as { name?: unknown });
      } catch (error) {
        throw new Diagnostic(`${displayPath(loader, manifest)} is not valid JSON: ${messageOf(error)}`);
      }
      if (typeof name === "string") return { name, dir };
      unnamed ??= dir;
    }
  }
  if (unnamed) return { name: "", dir: unnamed };
  throw new Diagnostic(
    `${displayPath(loader, file)}: the "portable" hash strategy needs a package.json in a folder above this file. Add one with a "name".`,
  );
}
