import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import path from "node:path";
import { unescape } from "node:querystring";
import { contentType } from "mime-types";
import type { Builds } from "./builds.ts";
import { reportOf } from "./report.ts";

function send(response: ServerResponse, status: number, type: string, body: string | Buffer): void {
  const headers = { "content-type": contentType(type) || "application/octet-stream", "cache-control": "no-store" };
  response.writeHead(status, headers).end(body);
}

const sendJson = (response: ServerResponse, value: unknown): void =>
  send(response, 200, ".json", JSON.stringify(value));

function sendFile(response: ServerResponse, files: Map<string, Buffer> | undefined, parts: string[]): void {
  const name = parts.join("/") || "index.html";
  const bytes = files?.get(name);
  if (bytes) send(response, 200, path.extname(name), bytes);
  else send(response, 404, ".txt", "Not found");
}

/** Files come from what builds hold in memory, so a URL is never made into a path. */
export function createHandler(appFiles: Map<string, Buffer>, builds: Builds): RequestListener {
  async function route({ url = "" }: IncomingMessage, response: ServerResponse): Promise<void> {
    const parts = url
      .split("?")[0]!
      .split("/")
      .slice(1)
      .map((part) => unescape(part));
    const [section, id = "", bundler = "", variant = "", ...file] = parts;
    if (section === "examples.json")
      return sendJson(
        response,
        builds.examples.map(({ dir: _dir, ...rest }) => rest),
      );
    if (section === "favicon.ico") return void response.writeHead(204).end();
    if (section !== "report" && section !== "live") return sendFile(response, appFiles, parts);

    const build = await builds.find(id, bundler, variant);
    if (build && section === "report") return sendJson(response, reportOf(build));
    return sendFile(response, build?.files, file);
  }

  return (request, response) => {
    route(request, response).catch((error: Error) => send(response, 500, ".txt", error.message));
  };
}
