import fs from "node:fs/promises";
import http from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { unescape } from "node:querystring";
import { lookup } from "mime-types";
import { onCleanUp } from "./clean-up.ts";

/** Serves a folder on the loopback address, with `page` at the root. Files are sent without a charset. */
export async function serveFolder(dir: string, page: string, pageHeaders: Record<string, string>): Promise<string> {
  const server = http.createServer((request, response) => {
    const pathname = path.posix.normalize(unescape(new URL(request.url ?? "/", "http://localhost").pathname));
    if (pathname === "/") response.writeHead(200, pageHeaders).end(page);
    else if (pathname === "/favicon.ico") response.writeHead(204).end();
    else {
      fs.readFile(path.join(dir, pathname)).then(
        (body) => response.writeHead(200, { "content-type": lookup(pathname) || "application/octet-stream" }).end(body),
        () => response.writeHead(404).end(),
      );
    }
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  onCleanUp(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}
