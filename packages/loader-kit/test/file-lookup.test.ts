import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { lookIn } from "../src/config-files/file-lookup.ts";

it("sorts the names in a folder into files, in their order, and missing ones", () => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "lookup-"));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  const inside = (name) => path.join(folder, name);
  fs.mkdirSync(inside("sub"));
  for (const name of ["a.js", "Z.js", "sub/rc"]) fs.writeFileSync(inside(name), "");
  fs.symlinkSync(inside("gone"), inside("dangling"));

  const { files, missing } = lookIn(folder, ["sub/rc", "Z.js", "b.js", "sub", "sub/no", "no/rc", "dangling", "a.js"]);
  expect(files).toEqual(["sub/rc", "Z.js", "a.js"].map(inside));
  expect(new Set(missing)).toEqual(new Set(["b.js", "sub/no", "no/rc", "dangling"].map(inside)));
  expect(lookIn(inside("no"), ["rc"])).toEqual({ files: [], missing: [inside("no/rc")] });
});
