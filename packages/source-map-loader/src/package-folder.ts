import path from "node:path";
import { foldersUpFrom, isInstalled, lookFor, moduleFolder, watchLookup } from "@loadwright/loader-kit";
import type { LoaderContext } from "@loadwright/loader-kit";

const INSTALLED_PACKAGE = /.*[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/;

/** An installed package may have further manifests inside it, such as `dist/esm/package.json`. */
function isPackageFolder(loader: LoaderContext, folder: string): boolean {
  if (isInstalled(folder)) return INSTALLED_PACKAGE.exec(folder)?.[0] === folder;
  const lookup = lookFor([path.join(folder, "package.json")]);
  watchLookup(loader, lookup);
  return lookup.files.length > 0;
}

/** The root of the package that the module is in. Undefined for a file of the project itself. */
export function packageFolderOf(loader: LoaderContext): string | undefined {
  for (const folder of foldersUpFrom(moduleFolder(loader))) {
    if (folder === loader.rootContext) break;
    if (isPackageFolder(loader, folder)) return folder;
  }
  return undefined;
}

/** The name under which the module's package is installed, if it is. */
export function installedNameOf(loader: LoaderContext): string | undefined {
  return INSTALLED_PACKAGE.exec(moduleFolder(loader))?.[1]!.replace("\\", "/");
}
