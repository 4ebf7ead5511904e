import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";

const packages = fileURLToPath(new URL("../..", import.meta.url));
const kit = path.join(packages, "loader-kit/src");
const sourcesIn = (folder) =>
  fs
    .readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => ({ file, text: fs.readFileSync(path.join(folder, file), "utf8") }));

it("has imports that run one way between the kit's folders, in the order of its index", () => {
  const index = fs.readFileSync(path.join(kit, "index.ts"), "utf8");
  const order = Array.from(index.matchAll(/"\.\/([\w-]+)\//g), ([, folder]) => folder);
  const imports = order.flatMap((from) =>
    sourcesIn(path.join(kit, from)).flatMap(({ file, text }) =>
      Array.from(text.matchAll(/from "\.\.\/([\w-]+)\//g), ([, to]) => ({ from, file, to })),
    ),
  );
  expect(imports.length).toBeGreaterThan(order.length);
  expect(imports.filter(({ from, to }) => order.indexOf(to) > order.indexOf(from))).toEqual([]);
});

it("reads the loader context's private fields only in the kit's host folder", () => {
  const readers = fs.readdirSync(packages).flatMap((name) =>
    sourcesIn(path.join(packages, name, "src"))
      .filter(({ text }) => /\._(?:compiler|compilation|module)\b|\bprivateFields\(/.test(text))
      .map(({ file }) => path.posix.join(name, path.dirname(file))),
  );
  expect([...new Set(readers)]).toEqual(["loader-kit/host"]);
});
