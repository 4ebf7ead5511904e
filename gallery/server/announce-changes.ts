import type { Server } from "node:http";
import { WebSocketServer } from "ws";
import type { Builds } from "./builds.ts";
import { hasOwnOrigin } from "./own-page.ts";

/** Sends every open page the id of each example that is edited. Returns a function that disconnects them. */
export function announceChanges(builds: Builds, servers: readonly Server[]): () => void {
  const sockets = new WebSocketServer({ noServer: true });
  for (const server of servers) {
    server.on("upgrade", (request, socket, head) => {
      if (!hasOwnOrigin(request)) return void socket.on("error", () => {}).end("HTTP/1.1 403 Forbidden\r\n\r\n");
      sockets.handleUpgrade(request, socket, head, (page) => page.on("error", () => page.terminate()));
    });
  }
  builds.on("change", (id) => sockets.clients.forEach((page) => page.send(id)));
  return () => sockets.clients.forEach((page) => page.terminate());
}
