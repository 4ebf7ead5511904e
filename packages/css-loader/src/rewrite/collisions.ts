import { displayPath, rootCompiler, fingerprintOf, type LoaderContext } from "@loadwright/loader-kit";
import type { Renaming } from "./rename.ts";

interface Claim {
  file: string;
  /** The state of the file when it claimed the name. */
  fingerprint: string;
}

interface Registry {
  byName: Map<string, Claim>;
  byResource: Map<string, string[]>;
}

/** Kept per compiler, because a rebuild runs the loader only for the files that changed. */
const registries = new WeakMap<object, Registry>();
/** A worker sees no compiler, and may serve several projects. */
const projectsInWorker = new Map<string, object>();

function ownerInWorker({ rootContext }: LoaderContext): object {
  if (!projectsInWorker.has(rootContext)) projectsInWorker.set(rootContext, {});
  return projectsInWorker.get(rootContext)!;
}

function registryOf(loader: LoaderContext): Registry {
  const owner = rootCompiler(loader) ?? ownerInWorker(loader);
  if (!registries.has(owner)) registries.set(owner, { byName: new Map(), byResource: new Map() });
  return registries.get(owner)!;
}

/** Gives one message for each other file that generates a name which this file generates too. */
export function findCollisions(loader: LoaderContext, { generated }: Renaming): { reason: string; offset: number }[] {
  const { byName, byResource } = registryOf(loader);
  const file = loader.resourcePath;
  for (const name of byResource.get(loader.resource) ?? []) if (byName.get(name)?.file === file) byName.delete(name);

  const own: Claim = { file, fingerprint: fingerprintOf([file]) };
  const claimed: string[] = [];
  const clashes = new Map<string, { name: string; theirs: Claim; offset: number }>();
  for (const [local, { name, firstUse }] of generated) {
    // A name that is left as written is meant to be shared.
    if (name === local) continue;
    const theirs = byName.get(name);
    // A file that has changed since will claim its names again, if it still has them.
    if (!theirs || (!clashes.has(theirs.file) && theirs.fingerprint !== fingerprintOf([theirs.file]))) {
      byName.set(name, own);
      claimed.push(name);
    } else if (theirs.file !== file && !clashes.has(theirs.file)) {
      clashes.set(theirs.file, { name, theirs, offset: firstUse.start });
    }
  }
  byResource.set(loader.resource, claimed);

  const messages = [];
  for (const { name, theirs, offset } of clashes.values()) {
    // So that the warning goes when the other file is mended or deleted.
    loader.addDependency(theirs.file);
    const files = [file, theirs.file].map((one) => displayPath(loader, one)).sort();
    const reason = `${files.join(" and ")} both generate the name "${name}", so one restyles the other. Add [hash] or [path] to "modules.localIdentName", or lengthen its hash.`;
    messages.push({ reason, offset });
  }
  return messages;
}
