export * from "./decode.ts";
export * from "./define-loader.ts";
export * from "./generated-code.ts";
export * from "./generated-file.ts";
export * from "./read-registered.ts";
export * from "./token-limit.ts";
