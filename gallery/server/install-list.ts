import { SCOPE, type Bundler } from "../app/api.ts";
import type { LocalExample } from "./examples.ts";

const BUNDLER_TOOLS: Record<Bundler, string[]> = {
  webpack: ["webpack", "webpack-cli"],
  rspack: ["@rspack/core", "@rspack/cli"],
};
/** An example needs this only in some variants, and only on webpack. */
const EXTRACT_PLUGIN = "mini-css-extract-plugin";

/** The example's major, which is the one that is known to work. "^0.8.2" gives "@0.8". */
function majorOf(range: string): string {
  const major = /^[\^~]?((?:0\.)?\d+)/.exec(range)?.[1];
  return major ? `@${major}` : "";
}

/** What to install for one config of an example: our packages, then the compilers and plugins, then the bundler. */
export function installList({ devDependencies, packages }: LocalExample, bundler: Bundler, config: string): string[] {
  const tools = Object.values(BUNDLER_TOOLS).flat();
  const others = Object.keys(devDependencies)
    .filter((name) => !name.startsWith(SCOPE) && !tools.includes(name))
    .filter((name) => name !== EXTRACT_PLUGIN || config.includes(EXTRACT_PLUGIN));
  const withMajor = (name: string): string => name + majorOf(devDependencies[name] ?? "");
  return [...packages, ...[...others, ...BUNDLER_TOOLS[bundler]].map(withMajor)];
}
