// What the lean module imports. This folder and deep-paths/runtime run in the browser, so they keep to ES5.
export { assetUrl } from "./asset-url.ts";
export { withConditions } from "./conditions.ts";
export { importedName } from "./imported-name.ts";
export { joinLists } from "./sheet-list.ts";
