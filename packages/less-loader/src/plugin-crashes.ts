// When a plugin's function throws, Less keeps the message and drops the stack.
import { isCrash, isObject, messageOf, perProcess } from "@loadwright/loader-kit";
import type { LessFunction, Plugin } from "./less-types.ts";

export interface FunctionCrash {
  functionName: string;
  error: unknown;
}

const crashesBehind = perProcess(() => new WeakMap<object, FunctionCrash>());

/** The crash that an error of Less reports, if there was one. */
export function crashBehind(error: unknown): FunctionCrash | undefined {
  return isObject(error) ? crashesBehind().get(error) : undefined;
}

/** For one render: its plugin watches the functions of all later plugins, and `withCause` is given the render's error. */
export function traceCrashes(): { plugin: Plugin; withCause: (error: unknown) => unknown } {
  let latest: FunctionCrash | undefined;

  function traced(functionName: string, original: LessFunction): LessFunction {
    return new Proxy(original, {
      apply(target, self, values: unknown[]) {
        try {
          return target.apply(self, values);
        } catch (error) {
          if (isCrash(error)) latest = { functionName, error };
          throw error;
        }
      },
    });
  }

  return {
    plugin: {
      install(_, manager, shared) {
        const { addPlugin } = Object.getPrototypeOf(manager) as { addPlugin: typeof manager.addPlugin };
        manager.addPlugin = (plugin, filename, own) => {
          const earlier = own ? {} : { ...shared.getLocalFunctions() };
          addPlugin.call(manager, plugin, filename, own);
          const registry = own ?? shared;
          for (const [name, added] of Object.entries(registry.getLocalFunctions())) {
            if (added !== earlier[name] && typeof added === "function") registry.add(name, traced(name, added));
          }
        };
      },
    },
    withCause(error) {
      if (latest && isObject(error) && String(error.message).includes(messageOf(latest.error)))
        crashesBehind().set(error, latest);
      return error;
    },
  };
}
