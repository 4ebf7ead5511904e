import { isUtf8 } from "node:buffer";
import { lookup } from "mime-types";
import type { Preview } from "../app/api.ts";

const HEAD_LENGTH = 20_000;
const TAIL_LENGTH = 1500;
const LARGEST_IMAGE = 500_000;

/** What the page needs to show some content. A long text keeps its end too, which is where a module's exports are. */
export function previewOf(content: string | Buffer, fileName: string): Preview {
  const bytes = Buffer.from(content);
  const size = bytes.length;
  if (isUtf8(bytes) && !bytes.includes(0)) {
    const text = bytes.toString();
    const omitted = text.length - HEAD_LENGTH - TAIL_LENGTH;
    if (omitted < TAIL_LENGTH) return { kind: "text", size, text };
    return { kind: "text", size, text: text.slice(0, HEAD_LENGTH), rest: { omitted, tail: text.slice(-TAIL_LENGTH) } };
  }
  const type = lookup(fileName) || "application/octet-stream";
  if (!type.startsWith("image/") || size > LARGEST_IMAGE) return { kind: "binary", size, type };
  return { kind: "image", size, url: `data:${type};base64,${bytes.toString("base64")}` };
}
