import fs from "node:fs";
import path from "node:path";
import { isWithin, relativePath } from "../project/folders.ts";
import { DEPENDENCY_FIELDS, readManifest, type Manifest } from "../project/manifest.ts";
import type { Workspaces } from "../project/workspaces.ts";
import { replacementOf } from "../replacements.ts";
import type { Copy, Need, Survey } from "./copy.ts";
import { vendoredCopies } from "./vendored-copies.ts";

/** The real folder of the package that a name gives from within another one. */
export type Locate = (name: string, from: string) => string | undefined;

interface Package {
  folder: string;
  manifest: Manifest;
  bundledBy?: string;
}

/** A shrinkwrap counts, because npm lets no override into it either. */
function bundles(folder: string, { bundleDependencies, bundledDependencies }: Manifest, name: string): boolean {
  if (fs.existsSync(path.join(folder, "npm-shrinkwrap.json"))) return true;
  const bundled = bundleDependencies ?? bundledDependencies;
  return Array.isArray(bundled) ? bundled.includes(name) : bundled === true;
}

function dependenciesOf(manifest: Manifest, isMember: boolean): Pick<Need, "field" | "name" | "range">[] {
  const all = DEPENDENCY_FIELDS.filter((field) => isMember || field !== "devDependencies").flatMap((field) =>
    Object.entries(manifest[field] ?? {}).map(([name, range]) => ({ field, name, range })),
  );
  const own = new Set(all.filter(({ field }) => field !== "peerDependencies").map(({ name }) => name));
  return all.filter(({ field, name }) => field !== "peerDependencies" || !own.has(name));
}

function copyOf({ folder, manifest, bundledBy }: Package, locate: Locate): Copy | undefined {
  const loader = manifest.loadwright?.replaces ?? manifest.name ?? "";
  const replacement = replacementOf(loader);
  if (!replacement) return undefined;
  // Some published loaders name no bundler among their peers.
  const peers = Object.keys({ ...replacement.peerDependencies, ...manifest.peerDependencies }).flatMap((name) => {
    const peer = locate(name, folder);
    const version = peer && readManifest(peer)?.version;
    return version ? [[name, version] as const] : [];
  });
  const isOurs = loader !== manifest.name;
  return { loader, version: manifest.version, isOurs, bundledBy, needs: [], peers: Object.fromEntries(peers) };
}

/** Follows every dependency as Node would, and so sees what a build gets, whatever a lock file says. */
export function walkInstalled({ root, members }: Workspaces, locate: Locate): Survey {
  const packages = new Map<string, Package>(
    members.map((folder) => [folder, { folder, manifest: readManifest(folder)! }]),
  );
  const copies = new Map<string, Copy>();
  const vendored: Copy[] = [];
  const missing: string[] = [];
  const versions: Survey["versions"] = {};

  for (const { folder, manifest, bundledBy } of packages.values()) {
    const member = members.includes(folder) ? folder : undefined;
    // A linked package from elsewhere has an install of its own.
    if (!member && !isWithin(root, folder) && !folder.split(path.sep).includes("node_modules")) continue;
    const dependant = manifest.name ?? (relativePath(root, folder) || "this project");
    if (!member) vendored.push(...vendoredCopies(folder, dependant));

    for (const { field, name, range } of dependenciesOf(manifest, member !== undefined)) {
      const target = locate(name, folder);
      if (!target) {
        if (member && (field === "dependencies" || field === "devDependencies")) missing.push(name);
        continue;
      }
      if (!packages.has(target)) {
        const isBundled = !member && isWithin(folder, target) && bundles(folder, manifest, name);
        const found = {
          folder: target,
          manifest: readManifest(target) ?? {},
          bundledBy: isBundled ? dependant : bundledBy,
        };
        packages.set(target, found);
        const copy = copyOf(found, locate);
        if (copy) copies.set(target, copy);
      }
      if (member === root) versions[name] = packages.get(target)!.manifest.version;
      copies.get(target)?.needs.push({ dependant, dependantVersion: manifest.version, member, field, name, range });
    }
  }
  return { copies: [...copies.values(), ...vendored], missing, versions };
}
