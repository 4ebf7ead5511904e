import { once } from "node:events";
import http from "node:http";
import type { AddressInfo } from "node:net";
import { setTimeout } from "node:timers/promises";
import sirv from "sirv";
import { start, type Started, type Variables } from "./command.ts";

export const HOST = "127.0.0.1";

async function listen(server: http.Server): Promise<number> {
  await once(server.listen(0, HOST), "listening");
  return (server.address() as AddressInfo).port;
}

export async function freePort(): Promise<number> {
  const server = http.createServer();
  const port = await listen(server);
  await once(server.close(), "close");
  return port;
}

export async function whileServing<Result>(folder: string, use: (origin: string) => Promise<Result>): Promise<Result> {
  const serve = sirv(folder, { dev: true });
  const server = http.createServer((request, response) =>
    // Chromium asks for an icon by itself.
    serve(request, response, () => {
      response.writeHead(request.url === "/favicon.ico" ? 204 : 404).end();
    }),
  );
  try {
    return await use(`http://${HOST}:${await listen(server)}`);
  } finally {
    server.close().closeAllConnections();
  }
}

/** Starts a server, and waits until its output says that it is ready. */
export async function startServer(
  cwd: string,
  command: string[],
  ready: RegExp,
  variables?: Variables,
): Promise<Started> {
  const server = start(cwd, command, variables);
  const hasExited = server.exited.then(() => true);
  while (!ready.test(server.output())) {
    if (await Promise.race([hasExited, setTimeout(200, false)])) {
      throw new Error(`"${command.join(" ")}" stopped before it was ready:\n${server.output()}`);
    }
  }
  return server;
}
