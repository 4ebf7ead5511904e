import { fileURLToPath } from "node:url";
import { announceChanges } from "./announce-changes.mjs";
import { Builds } from "./builds.mjs";
import { listen } from "./listen.mjs";
import { createHandler } from "./routes.mjs";

const GALLERY_DIR = fileURLToPath(new URL("..", import.meta.url));
const EXAMPLES_DIR = fileURLToPath(new URL("../../examples", import.meta.url));

/** Builds the gallery's page and the first example, side by side, and serves them. */
export async function startGallery({ port, examplesDir = EXAMPLES_DIR }) {
  const builds = new Builds(examplesDir);
  try {
    await builds.watching;
    const [first] = builds.examples;
    const [app] = await Promise.all([
      builds.builders.rspack.build({ dir: GALLERY_DIR, bundler: "rspack", configFile: "rspack.config.cjs" }),
      first && builds.find(first.id, "webpack", first.variants[0].id),
    ]);
    if (app.errors.length > 0) throw new Error(`The gallery failed to build.\n\n${app.errors.join("\n\n")}`);
    const servers = await listen(createHandler(app.files, builds), port);
    const disconnect = announceChanges(builds, servers);
    const close = () => {
      disconnect();
      for (const server of servers) server.close().closeAllConnections();
      return builds.close();
    };
    const taken = servers[0].address().port;
    return { port: taken, url: `http://localhost:${taken}/`, close };
  } catch (error) {
    await builds.close();
    throw error;
  }
}
