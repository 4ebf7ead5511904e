export { runCommandLine } from "./command-line.ts";
export type { Options, Pack, StandIn } from "./settings.ts";
export { SwapError } from "./swap-error.ts";
export { swap } from "./swap.ts";
export { undo } from "./undo.ts";
