import {
  afterEachBuild,
  displayPath,
  fingerprintOf,
  perCompiler,
  requestsOf,
  type FinishedBuild,
  type LoaderContext,
} from "@loadwright/loader-kit";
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
const registryOf = perCompiler((): Registry => ({ byName: new Map(), byResource: new Map() }));

const COLLISION = / both generate the name /;

/** For each pair of files as a warning names them, their paths. */
const reportedPairs = perCompiler((loader) => {
  const pairs = new Map<string, string[]>();
  afterEachBuild(loader, (build) => dropOutdated(build, pairs));
  return pairs;
});

/** A warning stays with its module. It no longer holds once nothing imports the other file. */
function dropOutdated(build: FinishedBuild, pairs: ReadonlyMap<string, string[]>): void {
  const messages = Array.from(build.warnings, ({ message }) => message);
  if (!messages.some((message) => COLLISION.test(message))) return;
  const requests = requestsOf(build);
  const isGone = (file: string): boolean => !requests.some((request) => request.includes(file));
  const outdated = [...pairs].flatMap(([names, files]) => (files.some(isGone) ? [names] : []));
  for (let index = messages.length - 1; index >= 0; index--) {
    if (outdated.some((names) => messages[index]!.includes(`: ${names} both `))) build.warnings.splice(index, 1);
  }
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
    // So that the warning goes when the other file is changed or deleted.
    loader.addDependency(theirs.file);
    const names = [file, theirs.file]
      .map((one) => displayPath(loader, one))
      .sort()
      .join(" and ");
    reportedPairs(loader).set(names, [file, theirs.file]);
    const reason = `${names} both generate the name "${name}", so one restyles the other. Add [hash] or [path] to "modules.localIdentName", or lengthen its hash.`;
    messages.push({ reason, offset });
  }
  return messages;
}
