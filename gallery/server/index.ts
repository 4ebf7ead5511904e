import { announceChanges } from "./announce-changes.ts";
import { buildApp } from "./app-files.ts";
import { Builds } from "./builds.ts";
import { EXAMPLES_DIR } from "./examples.ts";
import { listen, portOf } from "./listen.ts";
import { createHandler } from "./routes.ts";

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
      buildApp(builds.builders.rspack, { minimize: false }),
      first && builds.find(first.id, "webpack", first.variants[0].id),
    ]);
    const servers = await listen(createHandler(app, builds), port);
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
