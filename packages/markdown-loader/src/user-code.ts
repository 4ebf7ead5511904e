import { callOption, isObject } from "@loadwright/loader-kit";

/** The deepest function of a marked plugin is `extensions[0].renderer`. */
const PLUGIN_DEPTH = 3;

/** A copy of an option's value in which every function, should it crash, is named by its place in the option. */
export function namingCrashes<Value>(path: string, value: Value, depth = PLUGIN_DEPTH): Value {
  if (typeof value === "function") {
    return function (this: unknown, ...details: unknown[]): unknown {
      return callOption(path, (): unknown => Reflect.apply(value, this, details));
    } as Value;
  }
  if (depth === 0) return value;
  if (Array.isArray(value)) {
    return value.map((item: unknown, index) => namingCrashes(`${path}[${index}]`, item, depth - 1)) as Value;
  }
  if (!isObject(value) || Object.getPrototypeOf(value) !== Object.prototype) return value;
  const entries = Object.entries(value).map(([key, item]) => [key, namingCrashes(`${path}.${key}`, item, depth - 1)]);
  return Object.fromEntries(entries) as Value;
}
