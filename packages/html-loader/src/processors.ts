import { Diagnostic, displayPath, messageOf, type LoaderContext } from "@loadwright/loader-kit";
import type { Processor } from "./options.ts";

export async function runProcessor(
  loader: LoaderContext,
  name: "preprocessor" | "postprocessor",
  processor: Processor,
  content: string,
): Promise<string> {
  const subject = `${displayPath(loader, loader.resourcePath)}: the "${name}" function`;
  let result: unknown;
  try {
    result = await processor(content, loader);
  } catch (error) {
    throw new Diagnostic(`${subject} failed: ${messageOf(error)}`);
  }
  if (typeof result === "string" || result instanceof String || Buffer.isBuffer(result)) return result.toString();
  throw new Diagnostic(`${subject} must return a string, but it returned ${result === null ? "null" : typeof result}.`);
}
