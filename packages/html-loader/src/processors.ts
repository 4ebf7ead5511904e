import { callOption, Diagnostic, displayPath, type LoaderContext } from "@loadwright/loader-kit";
import type { Processor } from "./options.ts";

export async function runProcessor(
  loader: LoaderContext,
  name: "preprocessor" | "postprocessor",
  processor: Processor,
  content: string,
): Promise<string> {
  const result: unknown = await callOption(name, async () => processor(content, loader));
  if (typeof result === "string" || result instanceof String || Buffer.isBuffer(result)) return result.toString();
  const subject = `${displayPath(loader, loader.resourcePath)}: the "${name}" function`;
  throw new Diagnostic(`${subject} must return a string, but it returned ${result === null ? "null" : typeof result}.`);
}
