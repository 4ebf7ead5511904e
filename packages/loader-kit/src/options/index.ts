export * from "./check-options.ts";
export * from "./majors.ts";
export * from "./misspelt-options.ts";
export * from "./option-query.ts";
export * from "./option-schema.ts";
export * from "./read-options.ts";
export * from "./returned-text.ts";
