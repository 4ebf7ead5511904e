import path from "node:path";
import { emittable, moduleFolder, type LoaderContext } from "@loadwright/loader-kit";
import type { Message } from "postcss";

interface KnownMessage {
  type: string;
  file?: string;
  dir?: string;
  content?: string | Buffer;
  sourceMap?: string;
  info?: Record<string, unknown>;
}

/** Registers what the plugins say that they read. */
export function watchMessages(loader: LoaderContext, messages: readonly Message[]): void {
  for (const { type, file, dir } of messages as readonly KnownMessage[]) {
    const named = type === "dir-dependency" ? dir : file;
    if (typeof named !== "string" || !type.endsWith("dependency")) continue;
    const target = path.resolve(moduleFolder(loader), named);
    if (type === "dependency") loader.addDependency(target);
    else if (type === "build-dependency") loader.addBuildDependency(target);
    else if (type === "missing-dependency") loader.addMissingDependency(target);
    else if (type === "dir-dependency" || type === "context-dependency") loader.addContextDependency(target);
  }
}

export function emitAssets(loader: LoaderContext, messages: readonly Message[]): void {
  for (const { type, file, content, sourceMap, info } of messages as readonly KnownMessage[]) {
    if (type !== "asset" || !file || !content) continue;
    const bytes = emittable(loader, Buffer.from(content));
    loader.emitFile(file, bytes, sourceMap, info);
  }
}
