// Installs and builds what the gallery needs, and serves it.
//   npm start [-- --port 1234]
import { spawnSync } from "node:child_process";
import { parseArgs } from "node:util";
import { root } from "./workspace.mjs";

const DEFAULT_PORT = "5180";

/** @returns {number} */
function readPort() {
  const { port } = parseArgs({ options: { port: { type: "string", short: "p", default: DEFAULT_PORT } } }).values;
  if (/^\d+$/.test(port) && Number(port) <= 65_535) return Number(port);
  throw new Error(`--port takes a number from 0 to 65535, not "${port}".`);
}

/** @param {string[]} args */
function runScript(...args) {
  const { status } = spawnSync(process.execPath, args, { cwd: root, stdio: "inherit" });
  if (status !== 0) throw new Error(`"node ${args.join(" ")}" failed. Its output is above.`);
}

try {
  const port = readPort();
  console.log("[1/3] Installing dependencies");
  runScript("scripts/pnpm.mjs", "install", "--frozen-lockfile", "--prefer-offline");
  console.log("[2/3] Building the packages");
  runScript("scripts/build.mjs", "--no-types");
  console.log("[3/3] Building the gallery");
  // Its dependencies exist only now.
  (await import("tsx/esm/api")).register();
  const { startGallery } = await import("../gallery/server/index.ts");
  const gallery = await startGallery({ port });
  // Closing deletes the temporary copies that hold the edits made in the page.
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => void gallery.close());
  if (port !== 0 && gallery.port !== port)
    console.log(`\nPort ${port} is in use, so the gallery took ${gallery.port}.`);
  console.log(
    `\n  The gallery is at ${gallery.url}\n\n  Edit a file in the page or in examples/, and the result follows. Ctrl+C stops it.\n`,
  );
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
