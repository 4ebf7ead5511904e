// Runs @loadwright/swap with tarballs of this checkout.
//   npm run swap -- <project folder> [options]
import fs from "node:fs";
import path from "node:path";
import type { StandIn } from "../packages/swap/src/index.ts";
import { releasesNamed } from "./release/releases.ts";
import { fail, runScript } from "./release/run.ts";
import { withTarballs } from "./release/tarballs.ts";
import { root } from "./workspace.mjs";

async function pack(standIns: StandIn[]): Promise<Uint8Array[]> {
  const labels = standIns.map(({ name, major }) => `${path.basename(name)}@${major}`);
  console.error(`Packing ${labels.join(", ")}`);
  return withTarballs(releasesNamed(labels), (tarballs) => tarballs.map((file) => fs.readFileSync(file)));
}

/**
 * `npm run` and pnpm put the checkout's packages on these paths. The project's build would find them there, and a
 * published sass-loader would take our sass-embedded for the project's own.
 */
function hideCheckout(): void {
  const ownPackages = path.join(root, "node_modules") + path.sep;
  const isOwn = (folder: string): boolean => (path.resolve(folder) + path.sep).startsWith(ownPackages);
  for (const name of ["PATH", "NODE_PATH"]) {
    const kept = process.env[name]?.split(path.delimiter).filter((folder) => !isOwn(folder));
    if (kept?.length) process.env[name] = kept.join(path.delimiter);
    else delete process.env[name];
  }
}

const args = process.argv.slice(2);
// npm runs a script in the checkout, and says here where the user was.
const folder = process.env.INIT_CWD ?? process.cwd();
const ownArgs = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
// Without the `--`, npm keeps a flag for itself, and a dry run would turn into a real one.
const FLAGS = ["dry_run", "undo", "verify", "build", "out", "keep", "fast", "skip", "only", "all"];
const hasLostFlags = FLAGS.some((flag) => process.env[`npm_config_${flag}`] !== undefined);
if (hasLostFlags || (!path.relative(root, folder) && ownArgs.every((argument) => argument.startsWith("-")))) {
  fail("Usage: npm run swap -- <project folder> [options] [-- arguments for the install]");
}

hideCheckout();
runScript("build.mjs", "--no-types", "swap");
const built = new URL("../packages/swap/dist/index.js", import.meta.url);
const { runCommandLine } = (await import(built.href)) as typeof import("../packages/swap/src/index.ts");
process.exitCode = await runCommandLine(args, { folder, pack });
