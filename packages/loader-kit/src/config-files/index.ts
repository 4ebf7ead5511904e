export * from "./browserslist-config.ts";
export * from "./config-modules.ts";
export * from "./file-lookup.ts";
export * from "./local-imports.ts";
export * from "./peer-dependency.ts";
export * from "./upward-search.ts";
