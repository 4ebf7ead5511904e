export { openPage, type OpenedPage, type PageOptions } from "./browser.ts";
export type { BuildResult, DomRun, OriginalPosition } from "./build-result.ts";
export { bundlers, type Bundler, type BundlerName, type BuildOptions, type Config } from "./bundlers.ts";
export { cleanUp } from "./clean-up.ts";
export { findChromium, skipBrowserTests } from "./find-chromium.ts";
export type { Files, Project } from "./project.ts";
export type { Watcher } from "./watcher.ts";
