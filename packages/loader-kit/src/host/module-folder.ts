import path from "node:path";
import type { LoaderContext } from "./loader-context.ts";

/** Where a module's relative requests start. A data URI has no folder: webpack says null, and Rspack "data:text". */
export function moduleFolder({ context, rootContext }: LoaderContext): string {
  return context && path.isAbsolute(context) ? context : rootContext;
}
