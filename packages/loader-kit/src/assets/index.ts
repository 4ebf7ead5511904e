export * from "./asset-reference.ts";
export * from "./content-hash.ts";
export * from "./emit-file.ts";
export * from "./file-name.ts";
export * from "./file-options.ts";
export * from "./name-collisions.ts";
export * from "./svg-optimizer.ts";
