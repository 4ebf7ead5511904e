import { IS_ON_NPM } from "../workspace.mjs";

const SCOPE = "@loadwright/";

const shell = (...lines: string[]): string => ["```sh", ...lines, "```"].join("\n");

export function installCommands(names: readonly string[], isOnNpm: boolean = IS_ON_NPM): string {
  if (isOnNpm) return shell(`npm install --save-dev ${names.join(" ")}`);
  const ours = names.filter((name) => name.startsWith(SCOPE)).map((name) => name.slice(SCOPE.length));
  const others = names.filter((name) => !name.startsWith(SCOPE));
  return shell(
    "# Not on npm yet. Clone Loadwright beside your project, and run this in your project:",
    `npm --prefix ../loadwright run tarballs -- ${ours.join(" ")} --to "$PWD/tarballs"`,
    `npm install --save-dev ${[...ours.map((name) => `./tarballs/${name}.tgz`), ...others].join(" ")}`,
  );
}

export function swapCommand(flags: readonly string[], isOnNpm: boolean = IS_ON_NPM): string {
  if (isOnNpm) return shell("# In your project:", ["npx @loadwright/swap", ...flags].join(" "));
  return shell(
    "# Not on npm yet. Run this in a clone of Loadwright:",
    ["npm run -s swap -- /path/to/project", ...flags].join(" "),
  );
}
