import { bundlers } from "@loadwright/loader-test";
import { createRequire } from "node:module";
import { describe, expect, it, vi } from "vitest";
import { iconsOf, inlineEach, LOADER } from "./fixture.ts";

const require = createRequire(import.meta.url);
const ICON = `<?xml version="1.0"?>
<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd">
<!-- one line -->
<!-- two
     lines -->
<svg width="2" height='2' viewBox="0 0 2 2">
  <title>Tea &amp; "cake"</title>
  <style>
    g > path { font-family: 'A' }
  </style>
  <defs><linearGradient id="a" x1="0"/></defs>
  <path fill="url(#a)" d="M0 0
     h2" />
  <use xlink:href="#a" width="1"/>
</svg>
`;

describe.each(bundlers(import.meta.url))("$name", ({ build }) => {
  it("exports the very text that svg-inline-loader does, whatever the options", async () => {
    const cases = [
      undefined,
      { removeTags: true },
      { removeTags: true, removingTags: ["title"] },
      { removeTags: "yes", removeSVGTagAttrs: null, warnTags: false, leftover: 1 },
      { removingTagAttrs: ["fill", "x1"], removeSVGTagAttrs: false },
      { idPrefix: true },
      { idPrefix: "[name]-[hash:4]-[sha512:hash:hex:5]-[sha1:contenthash:base36:3]-" },
      { idPrefix: () => "made-" },
      "?idPrefix=my-",
      "?idPrefix=1",
      "?-removeSVGTagAttrs&removingTagAttrs=fill",
      "?removeTags&removingTags[]=defs&removingTags[]=style",
      "?{idPrefix:true}",
    ].map((options) => [ICON, options]);
    cases.push(['<svg><use xlink:href="#sibling" fill="url(#sibling)"/></svg>', { idPrefix: "shared-" }], ["", {}]);
    const ours = await inlineEach(build, cases);
    expect(ours).toEqual(await inlineEach(build, cases, "svg-inline-loader"));
    expect(ours[8]).toContain('<path fill="url(#my-a)" d="M0 0 h2"></path>');
  });

  it("warns on the console, and not in the build", async () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    const { warnings } = await build({
      files: { "index.js": 'import "./a.svg";', "a.svg": ICON },
      rules: [{ test: /\.svg$/, loader: LOADER, options: { warnTags: ["style"], warnTagAttrs: ["d", "fill"] } }],
    });
    expect(warn.mock.calls.flat()).toEqual([
      "svg-inline-loader: forbidden tag style (a.svg)",
      "svg-inline-loader: tag path has forbidden attrs: fill, d (a.svg)",
    ]);
    warn.mockRestore();
    expect(warnings).toEqual([]);
  });
});

describe("getExtractedSVG", () => {
  const [ours, theirs] = [require(`${LOADER}/index.js`), require("svg-inline-loader")];

  it("gives the same class names", () => {
    const svg = '<svg><style>.a{}</style><g class="a b"/></svg>';
    const expected = theirs.getExtractedSVG(svg, { classPrefix: true }).replace(' "', '"');
    expect(ours.getExtractedSVG(svg, { classPrefix: true })).toBe(expected);
  });

  it.each([
    ["@fortawesome/fontawesome-free", "svgs/brands"],
    ["circle-flags", "flags"],
    ["flag-icons", "flags/4x3"],
  ])("gives the same text for the icons of %s", (name, folder) => {
    const icons = iconsOf(name, folder, 1);
    expect(icons.length).toBeGreaterThan(250);
    expect(icons.filter((svg) => ours.getExtractedSVG(svg) !== theirs.getExtractedSVG(svg))).toEqual([]);
  });
});
