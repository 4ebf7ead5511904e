// Built into one file, of which a production build keeps only what its stylesheets use.
export { adoptedSheet } from "./adopted-sheet.ts";
export { defaultOf, listOf, namesOf } from "./foreign-module.ts";
export { createHotStyles } from "./hot.ts";
export { inject } from "./inject.ts";
export { linkTag } from "./link-tag.ts";
export { renderedTag } from "./rendered-tag.ts";
export { offerToServer } from "./server-state.ts";
export { autoTag, singletonTag } from "./singleton-tag.ts";
export { mediaTag, styleTag } from "./style-tag.ts";
export { createStyles, lazyExport } from "./styles.ts";
