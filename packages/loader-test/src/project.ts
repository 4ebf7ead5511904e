import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { onCleanUp } from "./clean-up.ts";

/** File contents by relative path. Null deletes the file. */
export type Files = Record<string, string | Uint8Array | null>;

/** A fixture in a temporary folder. */
export interface Project {
  dir: string;
  /** Beside `dir`, so that output never wakes a watcher. */
  outputDir: string;
  path: (file: string) => string;
  read: (file: string) => string;
  write: (files: Files) => void;
}

/** Watchers take a file from the last moments for one that may have changed during the build. */
function backdate(dir: string): void {
  const past = new Date(Date.now() - 30_000);
  for (const entry of fs.readdirSync(dir, { withFileTypes: true })) {
    const file = path.join(dir, entry.name);
    if (entry.isDirectory()) backdate(file);
    else fs.lutimesSync(file, past, past);
  }
  fs.utimesSync(dir, past, past);
}

export function createProject(packageDir: string, files: Files = {}, fixture?: string | URL): Project {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "loader-test-")));
  onCleanUp(() => fs.rmSync(root, { recursive: true, force: true, maxRetries: 3 }));
  // One level up, so that the fixture sees the tested package's dependencies and can still have its own.
  const installed = path.join(packageDir, "node_modules");
  if (fs.existsSync(installed)) fs.symlinkSync(installed, path.join(root, "node_modules"), "junction");

  const dir = path.join(root, "project");
  fs.mkdirSync(dir);
  if (fixture) fs.cpSync(fixture, dir, { recursive: true });
  const project: Project = {
    dir,
    outputDir: path.join(root, "dist"),
    path: (file) => path.join(dir, file),
    read: (file) => fs.readFileSync(path.join(dir, file), "utf8"),
    write(changes) {
      for (const [name, content] of Object.entries(changes)) {
        const file = path.join(dir, name);
        fs.mkdirSync(path.dirname(file), { recursive: true });
        if (content === null) fs.rmSync(file, { recursive: true, force: true });
        else fs.writeFileSync(file, content);
      }
    },
  };
  project.write(files);
  backdate(dir);
  fs.utimesSync(root, fs.statSync(dir).atime, fs.statSync(dir).mtime);
  return project;
}
