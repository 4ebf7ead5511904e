import type { Server } from "node:http";
import { WebSocketServer } from "ws";
import type { Builds } from "./builds.ts";

/** Sends every open page the id of each example that is edited. Returns a function that disconnects them. */
export function announceChanges(builds: Builds, servers: readonly Server[]): () => void {
  const sockets = new WebSocketServer({ noServer: true });
  for (const server of servers) {
    server.on("upgrade", (request, socket, head) => {
      sockets.handleUpgrade(request, socket, head, (page) => page.on("error", () => page.terminate()));
    });
  }
  builds.on("change", (id) => sockets.clients.forEach((page) => page.send(id)));
  return () => sockets.clients.forEach((page) => page.terminate());
}
