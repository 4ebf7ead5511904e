export * from "./assets.ts";
export * from "./code.ts";
export * from "./decode.ts";
export * from "./scan.ts";
export * from "./template-expressions.ts";
export * from "./urls.ts";
