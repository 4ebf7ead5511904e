import { isUtf8 } from "node:buffer";
import { randomBytes } from "node:crypto";
import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import path from "node:path";
import { unescape } from "node:querystring";
import { contentType } from "mime-types";
import { IS_ON_NPM, root } from "../../scripts/workspace.mjs";
import { CATALOG_URL, LARGEST_EDIT, type Catalog } from "../app/api.ts";
import type { Builds } from "./builds.ts";
import { catalogEntry } from "./examples.ts";
import { hasLocalHost, hasOwnOrigin, hasToken } from "./own-page.ts";
import { reportOf } from "./report.ts";

interface Reply {
  status: number;
  type?: string;
  body?: string | Buffer;
}

const DONE: Reply = { status: 204 };
const refusal = (status: number, body: string): Reply => ({ status, type: ".txt", body });
const json = (value: unknown): Reply => ({ status: 200, type: ".json", body: JSON.stringify(value) });

function fileReply(files: Map<string, Buffer> | undefined, parts: string[]): Reply {
  const name = parts.join("/") || "index.html";
  const body = files?.get(name);
  return body ? { status: 200, type: path.extname(name), body } : refusal(404, "Not found");
}

function send(response: ServerResponse, { status, type = "", body }: Reply): void {
  const headers = {
    "content-type": contentType(type) || "application/octet-stream",
    "cache-control": "no-store",
    "x-content-type-options": "nosniff",
  };
  response.writeHead(status, headers).end(body);
}

/** Undefined if it is too large. The rest is read and dropped, because a browser hears no reply until it has sent all. */
async function readBody(request: IncomingMessage): Promise<Buffer | undefined> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size <= LARGEST_EDIT) chunks.push(chunk);
  }
  return size <= LARGEST_EDIT ? Buffer.concat(chunks) : undefined;
}

async function edit(request: IncomingMessage, builds: Builds, [id, ...parts]: string[]): Promise<Reply> {
  const example = builds.examples.find((one) => one.id === id);
  const name = parts.join("/");
  if (!example) return refusal(404, `There is no example "${id}".`);
  if (request.method === "DELETE" && !name) {
    builds.reset(example);
    return DONE;
  }
  if (request.method !== "PUT") return refusal(405, "Use PUT on a file, or DELETE on an example.");
  const body = await readBody(request);
  if (!body) return refusal(413, `${name} was not built: a file can have up to ${LARGEST_EDIT / 1000} kB.`);
  if (!isUtf8(body) || body.includes(0)) return refusal(400, `${name} was not built: it must be UTF-8 text.`);
  return builds.edit(example, name, body.toString()) ? DONE : refusal(404, `${id} has no editable file "${name}".`);
}

/** Files are served from what builds hold in memory, and an edit's name must be on the example's list of files. */
export function createHandler(appFiles: Map<string, Buffer>, builds: Builds): RequestListener {
  const token = randomBytes(32).toString("base64url");

  async function route(request: IncomingMessage): Promise<Reply> {
    if (!hasLocalHost(request)) return refusal(403, "The gallery answers only at localhost.");
    const parts = (request.url ?? "")
      .split("?")[0]!
      .split("/")
      .slice(1)
      .map((part) => unescape(part));
    const [section, id = "", bundler = "", variant = "", ...file] = parts;
    if (section === "edits") {
      if (hasOwnOrigin(request) && hasToken(request, token)) return edit(request, builds, parts.slice(1));
      return refusal(403, "The gallery takes edits only from its own page. Reload the page and try again.");
    }
    if (section === CATALOG_URL) {
      return json({
        examples: builds.examples.map(catalogEntry),
        isOnNpm: IS_ON_NPM,
        server: { token, checkout: root },
      } satisfies Catalog);
    }
    if (section === "favicon.ico") return DONE;
    if (section !== "report" && section !== "live") return fileReply(appFiles, parts);

    const build = await builds.find(id, bundler, variant);
    return build && section === "report" ? json(await reportOf(build)) : fileReply(build?.files, file);
  }

  return (request, response) => {
    void route(request)
      .catch((error: Error) => refusal(500, error.message))
      .then((reply) => send(response, reply));
  };
}
