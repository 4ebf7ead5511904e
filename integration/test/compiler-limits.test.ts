import { getHeapStatistics } from "node:v8";
import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { ours } from "./setup.ts";

const MB = 2 ** 20;
const heapSteps = Math.max(1, Math.floor(getHeapStatistics().heap_size_limit / 2 ** 31));
const dense = (unit, tokens) => unit.repeat(Math.ceil((tokens * heapSteps) / unit.length) + 1);

describe.each(bundlers(import.meta.url))("$name", ({ build }) => {
  const through = (name, files) =>
    build({
      files: { "index.js": 'export { default } from "./a.in";', ...files },
      rules: [{ test: /\.in$/, type: "asset/source", use: [ours(name)] }],
    });

  it.each([
    ["babel", () => ({ "a.in": dense("a;", 1_600_000) }), /a\.in has more than [\d,]+ tokens/],
    ["postcss", () => ({ "a.in": dense("a{}", 4_000_000) }), /a\.in (?:has more than [\d,]+ tokens|is larger)/],
    [
      "less",
      () => ({ "a.in": '@import "b";', "b.less": dense("a{}", 1_200_000) }),
      /b\.less has more than [\d,]+ tokens/,
    ],
    ["babel", () => ({ "a.in": " ".repeat(16 * MB + 1) }), /a\.in is larger than 16 MB/],
  ])("%s-loader refuses what would not fit in memory (%#)", async (name, files, message) => {
    const { errors } = await through(name, files());
    expect(errors).toEqual([expect.stringMatching(message)]);
    expect(errors[0]).not.toMatch(/\bat .*:\d+/);
  });

  it("takes a large script that has few tokens", async () => {
    const source = `draw("${"M1,2-3.".repeat(MB / 2)}");`;
    expect((await (await through("babel", { "a.in": source })).run()).default).toHaveLength(source.length);
  });
});
