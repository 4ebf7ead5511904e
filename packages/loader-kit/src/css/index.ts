export * from "./escapes.ts";
export * from "./extraction.ts";
export * from "./sheet-module.ts";
export * from "./stylesheet-entry.ts";
export * from "./tokenize.ts";
export * from "./tokens.ts";
export * from "./url-fallback.ts";
export { offerUrlOrigins, type InlinedCss } from "./url-origins.ts";
export { urlUses, type MappedCss, type UrlUse } from "./url-uses.ts";
