import fs from "node:fs";
import path from "node:path";
import type { Check, Suite } from "../check.ts";
import { OUTSIDE_PATH, run, scriptCommand } from "../command.ts";
import { flagChecks } from "./flag-checks.ts";
import { projectFiles, writeFiles } from "./project.ts";
import type { Registry } from "./registry.ts";
import { releaseChecks } from "./release-checks.ts";
import { SETUPS, type Setup } from "./setups.ts";
import { swapChecks } from "./swap-checks.ts";

async function prepareProject(parent: string, setup: Setup, route: string, ours: string): Promise<Check[]> {
  fs.rmSync(parent, { recursive: true });
  const [tools, dir] = [path.join(parent, "tools"), path.join(parent, "shop")];
  writeFiles(tools, { "package.json": "{}", ".npmrc": `@loadwright:registry=${ours}\n` });
  await run(tools, ["npm", "install", setup.package, ...(route === "registry" ? ["@loadwright/swap"] : [])]);
  const variables = { PATH: path.join(tools, "node_modules/.bin") + path.delimiter + OUTSIDE_PATH };

  const general = (await run(tools, ["npm", "config", "get", "registry", "--loglevel=silent"])).trim();
  writeFiles(dir, { ...projectFiles(setup.fields), ...setup.files({ general, ours }) });
  await run(dir, [setup.program, ...setup.install], variables);
  // From within a workspace, which stands for the whole project.
  const program = route === "registry" ? ["loadwright-swap"] : scriptCommand("scripts/swap.ts");
  return swapChecks({ dir, setup, variables, swapCommand: [...program, "apps/site"] });
}

export function suitesOfManagers(registry: Registry): Suite[] {
  return [
    ...SETUPS.flatMap((setup) =>
      setup.routes.map((route): Suite => ({
        name: `${setup.name}-${route}`,
        prepare: async (dir) => prepareProject(dir, setup, route, await registry.url()),
      })),
    ),
    { name: "flags", prepare: flagChecks },
    { name: "release", prepare: async (dir) => releaseChecks(dir, await registry.url()) },
  ];
}
