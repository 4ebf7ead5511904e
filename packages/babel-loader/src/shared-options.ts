import { isObject } from "@loadwright/loader-kit";
import type { Babel, BabelOptions, ConfigItem } from "./babel-types.ts";
import { describeValue } from "./fingerprint.ts";

const CONDITIONAL = ["test", "include", "exclude", "only", "ignore", "overrides", "env", "extends"];

/** Whether what Babel makes of these options can depend on the file's name. */
export function dependsOnFile(options: BabelOptions): boolean {
  const readsConfigs = options.configFile !== false || options.babelrc !== false;
  return (
    readsConfigs ||
    CONDITIONAL.some((name) => options[name] !== undefined) ||
    Boolean(process.env.BABEL_SHOW_CONFIG_FOR)
  );
}

/** The options that are about one file, and those that other files may have too. */
export function splitOptions(options: BabelOptions): { own: BabelOptions; shared: BabelOptions } {
  const { filename, sourceFileName, inputSourceMap, ...shared } = options;
  return { own: { filename, sourceFileName, ...(inputSourceMap !== undefined && { inputSourceMap }) }, shared };
}

const identities = new WeakMap<object, number>();
let identityCount = 0;

function identityOf(value: unknown): unknown {
  if (typeof value !== "function" && !isObject(value) && !Array.isArray(value)) return value;
  if (!identities.has(value)) identities.set(value, ++identityCount);
  return identities.get(value);
}

/** Within a process, the same for options that Babel resolves alike. It wraps plugins in new items for each file. */
export function keyOfOptions(babel: Babel, { plugins = [], presets = [], ...rest }: BabelOptions): string {
  const describe = (entry: unknown): unknown[] => {
    const { value, options, name, dirname } = (entry ?? {}) as Partial<ConfigItem>;
    return value && dirname ? [identityOf(value), identityOf(options), name, dirname] : [identityOf(entry)];
  };
  return describeValue([identityOf(babel), plugins.map(describe), presets.map(describe), rest], identityOf);
}
