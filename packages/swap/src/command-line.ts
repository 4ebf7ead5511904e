import path from "node:path";
import { parseArgs } from "node:util";
import type { Options } from "./settings.ts";
import { SwapError } from "./swap-error.ts";
import { swap } from "./swap.ts";
import { undo } from "./undo.ts";

const USAGE = `Usage: npx @loadwright/swap [project folder] [--dry-run] [--undo] [-- arguments for the install]

Swaps each installed webpack loader that Loadwright replaces for ours of the same major.

  --dry-run   Show what would happen, and change nothing.
  --undo      Go back to the published loaders.`;

const FLAGS = {
  "dry-run": { type: "boolean" },
  undo: { type: "boolean" },
  help: { type: "boolean", short: "h" },
} as const;

interface Request extends Options {
  action: "swap" | "undo" | "help";
}

function readArguments(all: string[], workingFolder: string): Request {
  const end = all.includes("--") ? all.indexOf("--") : all.length;
  const { values, positionals, tokens } = parseArgs({
    args: all.slice(0, end),
    options: FLAGS,
    strict: false,
    tokens: true,
  });
  for (const token of tokens) {
    if (token.kind === "option" && (!Object.hasOwn(FLAGS, token.name) || token.inlineValue)) {
      throw new SwapError(`There is no option ${all[token.index]}.\n\n${USAGE}`);
    }
  }
  if (positionals.length > 1) throw new SwapError(`Name one project folder, not ${positionals.length}.\n\n${USAGE}`);
  return {
    action: values.help ? "help" : values.undo ? "undo" : "swap",
    folder: path.resolve(workingFolder, positionals[0] ?? "."),
    dryRun: values["dry-run"] === true,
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
    console.error(error.message);
    return 1;
  }
}
