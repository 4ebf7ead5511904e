import assert from "node:assert/strict";
import fs from "node:fs";
import { publint, type Message } from "publint";
import { formatMessage } from "publint/utils";
import { root, type Manifest } from "../../scripts/workspace.mjs";
import { run, runNode } from "./command.ts";

const REQUIRED = ["LICENSE", "README.md", "package.json", "dist/index.js", "dist/types/index.d.ts"];
const OPTIONAL =
  /^(CHANGELOG\.md|(client|server)\.d\.cts|(lib\/)?index\.js|dist\/(runtime\/)?[\w.-]+\.js|dist\/cjs\.d\.ts|dist\/types\/.+\.d\.ts)$/;
const ATTW = "checks/node_modules/@arethetypeswrong/cli/dist/index.js";

function isDeliberate(message: Message): boolean {
  // publint reads the entry for a rule's query as a pattern of file names.
  if (message.code === "EXPORTS_GLOB_NO_MATCHED_FILES") return message.path.at(-1)!.endsWith("?*");
  // dist/index.js has the form that it has in the published loaders. The main file is dist/cjs.js.
  if (message.code === "CJS_WITH_ESMODULE_DEFAULT_EXPORT") return message.path.at(-1)!.startsWith("./dist/*");
  // Only a bundler reads browser code. Marked as an ES module, it would not survive a rule that makes CommonJS of it.
  return message.code === "FILE_INVALID_FORMAT" && /^\.?\/dist\/runtime\//.test(message.args.actualFilePath ?? "");
}

export async function checkTarball(tarball: string): Promise<void> {
  const files = (await run(root, "tar", "-tzf", tarball)).trim().split("\n");
  const names = files.map((file) => file.replace("package/", ""));
  const missing = REQUIRED.filter((name) => !names.includes(name));
  const surplus = names.filter((name) => !REQUIRED.includes(name) && !OPTIONAL.test(name));
  assert.deepEqual({ missing, surplus }, { missing: [], surplus: [] });

  const pack = { tarball: new Uint8Array(fs.readFileSync(tarball)).buffer };
  const { messages, pkg } = await publint({ pack, level: "warning", strict: true });
  const complaints = messages.filter((message) => !isDeliberate(message)).map((message) => formatMessage(message, pkg));
  assert.deepEqual(complaints, []);
  const { bin, exports, peerDependencies, peerDependenciesMeta } = pkg as Manifest;
  for (const bundler of bin ? [] : ["webpack", "@rspack/core"]) {
    assert.ok(
      peerDependencies?.[bundler] && peerDependenciesMeta?.[bundler]?.optional,
      `${bundler} is no optional peer`,
    );
  }

  // The packages that are no loaders are ES modules, which every supported Node can `require`.
  const rules = ["--no-definitely-typed", "--ignore-rules", "cjs-resolves-to-esm"];
  // The other subpaths are the published loaders' deep paths, which have no types there either.
  const typed = Object.keys(exports).filter((subpath) => typeof exports[subpath] !== "string");
  await runNode(root, ATTW, tarball, ...rules, "--entrypoints", ...typed);
}
