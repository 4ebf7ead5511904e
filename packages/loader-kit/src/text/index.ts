export * from "./in-comments.ts";
export * from "./limits.ts";
export * from "./nearest-name.ts";
export * from "./paths.ts";
export * from "./positions.ts";
export * from "./relative-request.ts";
export * from "./source-maps.ts";
export * from "./stray-bytes.ts";
