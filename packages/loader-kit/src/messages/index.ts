export * from "./crashes.ts";
export * from "./diagnostics.ts";
export * from "./findings.ts";
export * from "./locate-errors.ts";
export * from "./plugin-failures.ts";
export * from "./warn-once.ts";
