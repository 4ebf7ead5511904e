// What a build was taken to have written is put back. Where the user may have saved it instead, its copy must stay.
import fs from "node:fs";
import path from "node:path";
import { foldersUpFrom, isWithin } from "../project/folders.ts";
import type { Build, BuildSettings } from "./cold-build.ts";
import { USUAL_OUTPUT } from "./output-folders.ts";

/** The written files that lie in no folder for output. */
export function straysOf({ folder, out }: BuildSettings, builds: Build[]): string[] {
  const isForOutput = (one: string): boolean =>
    out.includes(one) || (!isWithin(one, folder) && USUAL_OUTPUT.has(path.basename(one)));
  const names = new Set(builds.flatMap(({ output }) => [...output.keys()]));
  return [...names].filter((name) => !foldersUpFrom(path.resolve(folder, name)).some(isForOutput)).sort();
}

/** The strays that are worth the user's look: they lie among the project's files, and the builds do not agree on them. */
export function suspectsAmong(strays: string[], folder: string, builds: Build[]): string[] {
  return strays.filter((name) => {
    if (!fs.existsSync(path.resolve(folder, name, ".."))) return false;
    const copies = builds.flatMap(({ output }) => output.get(name) ?? []).map((copy) => fs.readFileSync(copy));
    return copies.length === 1 || copies.some((bytes) => !bytes.equals(copies[0]!));
  });
}
