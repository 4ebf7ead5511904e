import fs from "node:fs";
import path from "node:path";
import { readManifest } from "../project/manifest.ts";
import { replacementOf } from "../replacements.ts";
import type { Copy } from "./copy.ts";

/** Where Rsbuild, Next.js, Umi and their like keep the loaders that they build into themselves. */
const VENDOR_FOLDERS = ["compiled", "dist/compiled", "dist/build/webpack/loaders"];

export function vendoredCopies(folder: string, bundledBy: string): Copy[] {
  return VENDOR_FOLDERS.map((name) => path.join(folder, name))
    .filter((vendor) => fs.existsSync(vendor) && fs.statSync(vendor).isDirectory())
    .flatMap((vendor) =>
      fs
        .readdirSync(vendor)
        .filter((loader) => replacementOf(loader))
        .map((loader) => {
          const version = readManifest(path.join(vendor, loader))?.version;
          return { loader, version, isOurs: false, bundledBy, needs: [], peers: {} };
        }),
    );
}
