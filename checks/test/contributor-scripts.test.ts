import { expect, it } from "vitest";
import { affectedBy } from "../../scripts/changed-tests/affected.ts";
import { installCommands, swapCommand } from "../../scripts/docs/install-commands.ts";

it("tests the packages that a change touches", () => {
  expect(affectedBy(["packages/css-loader/src/index.ts", "packages/swap/test/a.test.ts", "docs/limits.md"])).toEqual({
    packages: ["css-loader"],
    tests: ["packages/css-loader/test/", "packages/swap/test/a.test.ts", "checks/test/doc-configs.test.ts"],
  });
  expect(affectedBy(["examples/bootstrap/src/index.js", ".changeset/a.md"])).toEqual({
    packages: [],
    tests: ["gallery/test/"],
  });
});

it.each([
  "packages/loader-kit/src/index.ts",
  "packages/loader-test/src/index.ts",
  "pnpm-lock.yaml",
  "scripts/build.mjs",
])("tests everything after a change to %s", (file) => expect(affectedBy([file])).toBe("everything"));

it("names npm in the docs' commands only once the packages are there", () => {
  const names = ["@loadwright/sass-loader", "sass"];
  expect(installCommands(names, false)).toContain("npm install --save-dev ./tarballs/sass-loader.tgz sass\n");
  expect(installCommands(names, true)).toBe("```sh\nnpm install --save-dev @loadwright/sass-loader sass\n```");
  expect(swapCommand(["--fast"], false)).toContain("npm run -s swap -- /path/to/project --fast\n");
  expect(swapCommand(["--fast"], true)).toContain("npx @loadwright/swap --fast\n");
});
