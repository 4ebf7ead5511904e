export * from "./escapes.ts";
export * from "./sheet-module.ts";
export * from "./stylesheet-entry.ts";
export * from "./tokenize.ts";
export * from "./tokens.ts";
export * from "./url-fallback.ts";
export { offerUrlOrigins, type InlinedCss } from "./url-origins.ts";
export type { MappedCss } from "./url-uses.ts";
