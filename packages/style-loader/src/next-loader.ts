import { pathToFileURL } from "node:url";
import { SHEET_MODULE, type LoaderContext } from "@loadwright/loader-kit";

const answers = new Map<string, Promise<boolean>>();

async function handsOver(file: string): Promise<boolean> {
  if (!file.includes("css-loader")) return false;
  try {
    return ((await import(pathToFileURL(file).href)) as { handsOver?: unknown }).handsOver === SHEET_MODULE;
  } catch {
    return false;
  }
}

/** Whether the loader listed next is our css-loader. It is asked, because it may be installed under any name. */
export function nextLoaderHandsOver({ loaders, loaderIndex }: LoaderContext): Promise<boolean> {
  const file = loaders[loaderIndex + 1]?.path ?? "";
  if (!answers.has(file)) answers.set(file, handsOver(file));
  return answers.get(file)!;
}
