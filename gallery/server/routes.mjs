import path from "node:path";
import { unescape } from "node:querystring";
import { contentType } from "mime-types";
import { reportOf } from "./report.mjs";

function send(response, status, type, body) {
  const headers = { "content-type": contentType(type) || "application/octet-stream", "cache-control": "no-store" };
  response.writeHead(status, headers).end(body);
}

const sendJson = (response, value) => send(response, 200, ".json", JSON.stringify(value));

function sendFile(response, files, parts) {
  const name = parts.join("/") || "index.html";
  if (files?.has(name)) send(response, 200, path.extname(name), files.get(name));
  else send(response, 404, ".txt", "Not found");
}

/** Files come from what builds hold in memory, so a URL is never made into a path. */
export function createHandler(appFiles, builds) {
  async function route(request, response) {
    const parts = request.url
      .split("?")[0]
      .split("/")
      .slice(1)
      .map((part) => unescape(part));
    const [section, id, bundler, variant, ...file] = parts;
    if (section === "examples.json")
      return sendJson(
        response,
        builds.examples.map(({ dir: _dir, ...rest }) => rest),
      );
    if (section === "favicon.ico") return response.writeHead(204).end();
    if (section !== "report" && section !== "live") return sendFile(response, appFiles, parts);

    const build = await builds.find(id, bundler, variant);
    if (build && section === "report") return sendJson(response, reportOf(build));
    return sendFile(response, build?.files, file);
  }

  return (request, response) => {
    route(request, response).catch((error) => send(response, 500, ".txt", error.message));
  };
}
