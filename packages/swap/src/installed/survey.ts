import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { Worker } from "node:worker_threads";
import { foldersUpFrom, isWithin } from "../project/folders.ts";
import type { Workspaces } from "../project/workspaces.ts";
import type { Survey } from "./copy.ts";
import { walkInstalled } from "./walk.ts";

function locateInNodeModules(root: string, name: string, from: string): string | undefined {
  const found = foldersUpFrom(from)
    .filter((folder) => isWithin(root, folder) || !isWithin(root, from))
    .map((folder) => path.join(folder, "node_modules", name))
    .find((folder) => fs.existsSync(folder));
  return found && fs.realpathSync(found);
}

/** Finds every installed copy of the loaders that we replace. */
export async function surveyInstalled({ root, members }: Workspaces): Promise<Survey> {
  const pnpFile = path.join(root, ".pnp.cjs");
  if (!fs.existsSync(pnpFile)) {
    return walkInstalled({ root, members }, (name, from) => locateInNodeModules(root, name, from));
  }
  const worker = new Worker(new URL("pnp-worker.js", import.meta.url), { workerData: { root, members, pnpFile } });
  const [survey] = await once(worker, "message");
  return survey as Survey;
}
