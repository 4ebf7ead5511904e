export * from "./fast-mode.ts";
export * from "./report.ts";
export * from "./swc.ts";
export * from "./swc-pitfalls.ts";
