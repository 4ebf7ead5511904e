// A watcher also watches the folders above its project. If two processes made fixtures in one folder, each would set
// off the other's rebuilds.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

const PREFIX = "loadwright-tests-";

if (!path.basename(os.tmpdir()).startsWith(PREFIX)) {
  const folder = path.join(os.tmpdir(), PREFIX + process.env.VITEST_POOL_ID);
  fs.mkdirSync(folder, { recursive: true });
  process.env.TMPDIR = process.env.TEMP = folder;
}
