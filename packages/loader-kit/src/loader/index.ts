export * from "./decode.ts";
export * from "./define-loader.ts";
export * from "./generated-code.ts";
