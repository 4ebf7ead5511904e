// Yarn's Plug'n'Play keeps packages in zip files, and patches `fs` for good to read them. A worker confines that.
import { createRequire } from "node:module";
import path from "node:path";
import { parentPort, workerData } from "node:worker_threads";
import { walkInstalled } from "../installed/walk.ts";
import type { Workspaces } from "../project/workspaces.ts";

interface PlugAndPlay {
  setup(): void;
  resolveToUnqualified(name: string, issuer: string, options: { considerBuiltins: boolean }): string;
}

const { pnpFile, ...workspaces } = workerData as Workspaces & { pnpFile: string };
const pnp = createRequire(pnpFile)(pnpFile) as PlugAndPlay;
pnp.setup();

function locate(name: string, from: string): string | undefined {
  try {
    return path.resolve(pnp.resolveToUnqualified(name, from + path.sep, { considerBuiltins: false }));
  } catch {
    // That is how it says that a package is not installed.
    return undefined;
  }
}

parentPort!.postMessage(walkInstalled(workspaces, locate));
