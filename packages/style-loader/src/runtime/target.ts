import type { UseOptions } from "./registry.ts";

/**
 * The node that `use()` or `unuse()` was given. Anything else under that name is for a custom `insert` to read, or is
 * the target of an event: `button.addEventListener("click", theme.use)`.
 */
export function targetOf(options: UseOptions | undefined): Node | undefined {
  var target = options && (options.target as Node | undefined);
  return target && target.nodeType && !(options as Partial<Event>).preventDefault ? target : undefined;
}
