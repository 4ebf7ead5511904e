import { fileURLToPath } from "node:url";
import { announceChanges } from "./announce-changes.ts";
import { Builds } from "./builds.ts";
import { listen, portOf } from "./listen.ts";
import { createHandler } from "./routes.ts";

const GALLERY_DIR = fileURLToPath(new URL("..", import.meta.url));
const EXAMPLES_DIR = fileURLToPath(new URL("../../examples", import.meta.url));

export interface Gallery {
  port: number;
  url: string;
  close: () => Promise<void>;
}

/** Builds the gallery's page and the first example, side by side, and serves them. */
export async function startGallery({
  port,
  examplesDir = EXAMPLES_DIR,
}: {
  port: number;
  examplesDir?: string;
}): Promise<Gallery> {
  const builds = new Builds(examplesDir);
  try {
    await builds.watching;
    const [first] = builds.examples;
    const [app] = await Promise.all([
      builds.builders.rspack.build({ dir: GALLERY_DIR, bundler: "rspack", configFile: "rspack.config.cjs" }),
      first && builds.find(first.id, "webpack", first.variants[0]!.id),
    ]);
    if (app.errors.length > 0) throw new Error(`The gallery failed to build.\n\n${app.errors.join("\n\n")}`);
    const servers = await listen(createHandler(app.files, builds), port);
    const disconnect = announceChanges(builds, servers);
    const close = (): Promise<void> => {
      disconnect();
      for (const server of servers) server.close().closeAllConnections();
      return builds.close();
    };
    const taken = portOf(servers[0]!);
    return { port: taken, url: `http://localhost:${taken}/`, close };
  } catch (error) {
    await builds.close();
    throw error;
  }
}
