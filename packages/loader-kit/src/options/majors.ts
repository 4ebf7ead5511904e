import fs from "node:fs";

interface Manifest {
  loadwright?: { major?: number };
}

/** The major of the published loader that this copy was packed to stand in for. Undefined for the plain package. */
function packedMajor(): number | undefined {
  // This code is inlined into a file directly inside the package's dist folder.
  const manifest = JSON.parse(fs.readFileSync(new URL("../package.json", import.meta.url), "utf8")) as Manifest;
  return manifest.loadwright?.major;
}

/** Picks from a package's table of majors. A row holds only what differs from the plain package. */
export function behaviourOfMajor<Behaviour extends object>(
  plain: Behaviour,
  majors: Readonly<Record<number, Partial<NoInfer<Behaviour>>>>,
): Behaviour {
  const major = packedMajor();
  return major === undefined ? plain : { ...plain, ...majors[major] };
}
