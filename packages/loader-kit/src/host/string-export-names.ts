import type { LoaderContext } from "./loader-context.ts";
import { isRspack, privateFields } from "./private-fields.ts";

/** Whether the bundler can read `export { a as "sign-in" }`, on which an old webpack crashes. A worker cannot tell. */
export function readsStringExportNames(loader: LoaderContext): boolean {
  const compiler = privateFields(loader)._compiler as { webpack?: { version?: string } } | undefined;
  const [major, minor] = compiler?.webpack?.version?.split(".") ?? [];
  return isRspack(loader) || major !== "5" || Number(minor) >= 75;
}
