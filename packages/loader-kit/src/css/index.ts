export * from "./escapes.ts";
export * from "./sheet-module.ts";
export * from "./stylesheet-entry.ts";
export * from "./tokenize.ts";
export * from "./tokens.ts";
