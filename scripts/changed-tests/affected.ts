import { KIT, publishedPackages } from "../workspace.mjs";

/** Every loader is built with the first and tested with the second. */
const USED_BY_ALL = [KIT.split("/")[1], "loader-test"];
const DOC_TESTS = "checks/test/doc-configs.test.ts";

export interface Affected {
  /** The folders in packages/ to build again. */
  packages: string[];
  /** Filters for vitest. */
  tests: string[];
}

/** What to build and test after these files changed. Paths are from the root, with forward slashes. */
export function affectedBy(files: readonly string[]): Affected | "everything" {
  const published = new Set(publishedPackages().map(({ name }) => name));
  const [packages, tests] = [new Set<string>(), new Set<string>()];
  for (const file of files) {
    const [folder = "", name = ""] = file.split("/");
    if (folder === ".changeset" || folder === ".github" || folder === ".ci" || folder === "benchmark") continue;
    if (folder === "examples" || folder === "gallery") tests.add("gallery/test/");
    else if (folder === "docs" || file.endsWith("README.md")) tests.add(DOC_TESTS);
    else if (file.endsWith(".test.ts")) tests.add(file);
    else if (folder === "integration" || folder === "checks") tests.add(`${folder}/test/`);
    else if (folder === "packages" && published.has(name) && !USED_BY_ALL.includes(name)) {
      packages.add(name);
      tests.add(`packages/${name}/test/`);
    } else return "everything";
  }
  return { packages: [...packages], tests: [...tests] };
}
