import { textFromOption } from "@loadwright/loader-kit";
import type { Settings } from "./options.ts";

/** Fills in what the `name` template says about one file: `[width]`, and `[ext]` where the format has changed. */
export function withName(
  settings: Settings,
  { width, extension = "[ext]" }: { width: number | "full"; extension?: string | undefined },
): Settings {
  const { name } = settings;
  const fill = (template: string): string =>
    template.replace(/\[width\]/gi, String(width)).replace(/\[ext\]/gi, extension);
  if (typeof name === "string") return { ...settings, name: fill(name) };
  return { ...settings, name: (...parameters) => fill(textFromOption("name", () => name(...parameters))) };
}
