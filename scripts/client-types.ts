// file-loader and url-loader declare the same files, and each package must stand alone. This writes both lists.
//   npm run client-types -- [--check]
import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { root } from "./workspace.mjs";

const IMAGES = ["png", "jpg", "jpeg", "gif", "svg", "webp", "avif", "ico", "bmp"];
const FONTS = ["woff", "woff2", "ttf", "otf", "eot"];

const text = [...IMAGES, ...FONTS]
  .map((extension) => `declare module "*.${extension}" {\n  const url: string;\n  export default url;\n}\n`)
  .join("\n");

const { values } = parseArgs({ options: { check: { type: "boolean" } } });
for (const name of ["file-loader", "url-loader"]) {
  const file = path.join(root, "packages", name, "client.d.cts");
  if (!values.check) fs.writeFileSync(file, text);
  else if (fs.readFileSync(file, "utf8") !== text) {
    console.error(`packages/${name}/client.d.cts is out of date. Run: npm run client-types`);
    process.exitCode = 1;
  }
}
