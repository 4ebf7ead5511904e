import { once } from "node:events";
import http from "node:http";

const PORTS_TO_TRY = 20;

async function open(handler, port, host) {
  const server = http.createServer(handler).listen(port, host);
  await once(server, "listening");
  return server;
}

/** "localhost" may mean either address, so a port counts as free only if both are. */
async function openLoopback(handler, port) {
  const first = await open(handler, port, "127.0.0.1");
  try {
    return [first, await open(handler, first.address().port, "::1")];
  } catch (error) {
    // Any other failure means a machine without IPv6.
    if (error.code !== "EADDRINUSE") return [first];
    first.close();
    throw error;
  }
}

/** Listens on localhost alone, at the first free port from `wanted` on. 0 lets the system choose. Gives a server per address. */
export async function listen(handler, wanted) {
  const last = Math.min(wanted + PORTS_TO_TRY - 1, 65_535);
  for (let port = wanted; port <= last; port++) {
    try {
      return await openLoopback(handler, wanted && port);
    } catch (error) {
      if (error.code !== "EADDRINUSE")
        throw new Error(`Cannot listen on port ${port} (${error.code}). Choose another with --port.`);
    }
  }
  throw new Error(`Every port from ${wanted} to ${last} is in use. Choose another with --port.`);
}
