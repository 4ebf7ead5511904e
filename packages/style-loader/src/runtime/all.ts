// One import gives a stylesheet whatever it needs beyond `inject`.
export { adoptedSheet } from "./adopted-sheet.ts";
export { defaultOf, listOf, namesOf } from "./foreign-module.ts";
export { createHotStyles } from "./hot.ts";
export { linkTag } from "./link-tag.ts";
export { autoTag, singletonTag } from "./singleton-tag.ts";
export { styleTag } from "./style-tag.ts";
export { createStyles, lazyExport } from "./styles.ts";
