import { createRequire } from "node:module";
import { callOption, perProcess, type Resolved } from "@loadwright/loader-kit";
import type { moduleFields } from "./options.ts";

type Convention = NonNullable<Resolved<typeof moduleFields>["exportLocalsConvention"]>;

const library = perProcess(() => createRequire(import.meta.url)("camelcase") as typeof import("camelcase"));
export const camelCase = (name: string): string => library()(name);

const joinDashes = (name: string): string => name.replace(/-+(\w)/g, (_, letter: string) => letter.toUpperCase());

/** Gives the keys under which `exportLocalsConvention` exports a name. */
export function spellings(convention: Convention): (name: string) => string[] {
  switch (convention) {
    case "as-is":
    case "asIs":
      return (name) => [name];
    case "camel-case":
    case "camelCase":
      return (name) => [name, camelCase(name)];
    case "camel-case-only":
    case "camelCaseOnly":
      return (name) => [camelCase(name)];
    case "dashes":
      return (name) => [name, joinDashes(name)];
    case "dashes-only":
    case "dashesOnly":
      return (name) => [joinDashes(name)];
    default:
      return (name) => [callOption("modules.exportLocalsConvention", () => convention(name))].flat();
  }
}
