import path from "node:path";
import { parseArgs } from "node:util";
import type { Options } from "./settings.ts";
import { SwapError } from "./swap-error.ts";
import { swap } from "./swap.ts";
import { undo } from "./undo.ts";

const USAGE = `Usage: npx @loadwright/swap [project folder] [options] [-- arguments for the install]

Swaps each installed webpack loader that Loadwright replaces for ours of the same major.

  --verify            Build before and after, and take the swap back unless the builds agree.
  --build <command>   With --verify: build with this command, not the "build" script.
  --out <folder>      With --verify: compare this folder, not whatever the build writes.
  --keep              With --verify: leave the swap in place though the builds differ.
  --fast              Turn fast mode on, and install SWC and sass-embedded where they are of use.
  --skip <loader>     Leave this loader alone, now and in later runs.
  --only <loader>     Swap only this loader, now and in later runs.
  --all               Forget earlier --skip and --only.
  --dry-run           Show what would happen, and change nothing.
  --undo              Go back to the published loaders.`;

const FLAGS = {
  verify: { type: "boolean" },
  build: { type: "string" },
  out: { type: "string", multiple: true },
  keep: { type: "boolean" },
  fast: { type: "boolean" },
  skip: { type: "string", multiple: true },
  only: { type: "string", multiple: true },
  all: { type: "boolean" },
  "dry-run": { type: "boolean" },
  undo: { type: "boolean" },
  help: { type: "boolean", short: "h" },
} as const;

interface Request extends Options {
  action: "swap" | "undo" | "help";
}

const refusal = (problem: string): SwapError => new SwapError(`${problem}\n\n${USAGE}`);

/** Node's own messages advise a `--`, which means something else here. */
function requireKnownFlags(args: string[]): void {
  for (const token of parseArgs({ args, options: FLAGS, strict: false, tokens: true }).tokens) {
    if (token.kind !== "option") continue;
    const type = Object.hasOwn(FLAGS, token.name) && FLAGS[token.name as keyof typeof FLAGS].type;
    if (!type || (type === "boolean" && token.inlineValue)) throw refusal(`There is no option ${args[token.index]}.`);
    if (type === "string" && (!token.value || token.value.startsWith("-")))
      throw refusal(`${token.rawName} needs a value.`);
  }
}

function readArguments(all: string[], workingFolder: string): Request {
  const end = all.includes("--") ? all.indexOf("--") : all.length;
  const args = all.slice(0, end);
  requireKnownFlags(args);
  const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true });
  const { help, undo: isUndo, "dry-run": dryRun = false, ...ofSwap } = values;
  const [stray] = isUndo ? Object.keys(ofSwap) : [];
  if (stray) throw refusal(`--undo takes the whole swap back, and does not go with --${stray}.`);
  if (positionals.length > 1) throw refusal(`Name one project folder, not ${positionals.length}.`);
  return {
    ...ofSwap,
    action: help ? "help" : isUndo ? "undo" : "swap",
    folder: path.resolve(workingFolder, positionals[0] ?? "."),
    dryRun,
    skip: values.skip?.flatMap((names) => names.split(",")),
    only: values.only?.flatMap((names) => names.split(",")),
    installArguments: all.slice(end + 1),
  };
}

/** Prints the outcome and gives the exit code. The arguments' folder is relative to `folder`. */
export async function runCommandLine(
  args: string[],
  { folder = ".", pack }: Pick<Options, "folder" | "pack"> = {},
): Promise<number> {
  try {
    const { action, ...options } = readArguments(args, folder);
    console.log(action === "help" ? USAGE : await { swap, undo }[action]({ ...options, pack }));
    return 0;
  } catch (error) {
    if (!(error instanceof SwapError)) throw error;
    if (error.report) console.log(error.report);
    console.error(error.message);
    return 1;
  }
}
