import { once } from "node:events";
import http from "node:http";
import type { AddressInfo } from "node:net";

const PORTS_TO_TRY = 20;

export const portOf = (server: http.Server): number => (server.address() as AddressInfo).port;
const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

async function open(handler: http.RequestListener, port: number, host: string): Promise<http.Server> {
  const server = http.createServer(handler).listen(port, host);
  await once(server, "listening");
  return server;
}

/** "localhost" may mean either address, so a port counts as free only if both are. */
async function openLoopback(handler: http.RequestListener, port: number): Promise<http.Server[]> {
  const first = await open(handler, port, "127.0.0.1");
  try {
    return [first, await open(handler, portOf(first), "::1")];
  } catch (error) {
    // Any other failure means a machine without IPv6.
    if (codeOf(error) !== "EADDRINUSE") return [first];
    first.close();
    throw error;
  }
}

/** Listens on localhost alone, at the first free port from `wanted` on. 0 lets the system choose. Gives a server per address. */
export async function listen(handler: http.RequestListener, wanted: number): Promise<http.Server[]> {
  const last = Math.min(wanted + PORTS_TO_TRY - 1, 65_535);
  for (let port = wanted; port <= last; port++) {
    try {
      return await openLoopback(handler, wanted && port);
    } catch (error) {
      if (codeOf(error) !== "EADDRINUSE")
        throw new Error(`Cannot listen on port ${port} (${codeOf(error)}). Choose another with --port.`);
    }
  }
  throw new Error(`Every port from ${wanted} to ${last} is in use. Choose another with --port.`);
}
