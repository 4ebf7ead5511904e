import { isObject, perObject, perProcess } from "@loadwright/loader-kit";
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

const identities = perProcess(() => ({ count: 0 }));
const numberOf = perObject((_object: object) => ++identities().count);

/** A number for an object or a function, and any other value as it is. */
export function identityOf(value: unknown): unknown {
  return typeof value === "function" || isObject(value) || Array.isArray(value) ? numberOf(value) : value;
}

/** Within a process, the same for options that Babel resolves alike. It wraps plugins in new items for each file. */
export function keyOfOptions(babel: Babel, { plugins = [], presets = [], ...rest }: BabelOptions): string {
  const describe = (entry: unknown): unknown[] => {
    const { value, options, name, dirname } = (entry ?? {}) as Partial<ConfigItem>;
    return value && dirname ? [identityOf(value), identityOf(options), name, dirname] : [identityOf(entry)];
  };
  return describeValue([identityOf(babel), plugins.map(describe), presets.map(describe), rest], identityOf);
}
