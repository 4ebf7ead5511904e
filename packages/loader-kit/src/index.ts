// A folder imports only from those above it in this list.
export * from "./text/index.ts";
export * from "./host/index.ts";
export * from "./messages/index.ts";
export * from "./options/index.ts";
export * from "./config-files/index.ts";
export * from "./engines/index.ts";
export * from "./loader/index.ts";
export * from "./assets/index.ts";
export * from "./html/index.ts";
export * from "./css/index.ts";
