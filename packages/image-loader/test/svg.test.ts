import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { compressWith } from "./fixture.ts";
import { difference, PLACE, XMP } from "./images.ts";

const svg = (content, head = '<?xml version="1.0"?>\n<!-- An editor made this -->\n') =>
  `${head}<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24" width="24" height="24" role="img">\n  ${content}\n</svg>\n`;
const BOX = '<rect x="2.000" y="2.000" width="10.000" height="10.000" fill="#ff0000"/>';

describe.each(bundlers(import.meta.url))("$name", ({ build }) => {
  it("shrinks an SVG, and keeps what other files and its own styles rely on", async () => {
    const cases = [
      [
        "plain.svg",
        svg(`<title>Box</title>${BOX}`),
        ['viewBox="0 0 24 24"', 'role="img"', "<title>Box", '<rect x="2" '],
      ],
      [
        "sprite.svg",
        svg(`<defs><symbol id="unused">${BOX}</symbol></defs><g id="layer">${BOX}</g><g id="slot"/><view id="part"/>`),
        ['<symbol id="unused"', '<g id="layer"', 'id="slot"', 'id="part"'],
      ],
      ["styled.svg", svg(`<style>rect { fill: blue; &amp;:hover { fill: green } }</style>${BOX}`), ["<rect", "green"]],
      ["moving.svg", svg('<rect width="2" height="2"><animate attributeName="width" to="9"/></rect>'), ["<rect"]],
      ["long.svg", svg(`<path d="M0 0${"l1 2l2-1".repeat(2000)}"/>`), ["l1 2l2-1l1 2"]],
      ["two.svg", svg('<path d="M0 0h2v2z"/><path d="M9 9h2v2z"/>'), ["/><path"]],
      ["text.svg", svg("<text>a <tspan>b</tspan> c</text>"), ["a <tspan>b</tspan> c"]],
      [
        "latin.svg",
        Buffer.from(svg("<title>é</title>", '<?xml version="1.0" encoding="ISO-8859-1"?>'), "latin1"),
        ["é"],
      ],
    ];
    const { before, after, problems } = await compressWith(build, Object.fromEntries(cases));
    expect(problems).toEqual([]);
    for (const [name, , kept] of cases) {
      expect(after[name].length, name).toBeLessThan(before[name].length);
      for (const text of kept) expect(after[name].toString()).toContain(text);
      if (name !== "latin.svg") expect(await difference(before[name], after[name]), name).toBe(0);
    }
  });

  it("does not rewrite embedded HTML, nor a huge drawing", async () => {
    const html = '<foreignObject><p xmlns="http://www.w3.org/1999/xhtml">a <b>b</b></p></foreignObject>';
    const { before, after } = await compressWith(build, {
      "html.svg": svg(html),
      "huge.svg": svg("<g/>".repeat(20_001)),
    });
    expect([after["html.svg"].equals(before["html.svg"]), after["huge.svg"].equals(before["huge.svg"])]).toEqual([
      true,
      true,
    ]);
  });

  it("takes another configuration, or none", async () => {
    const images = { "a.svg": svg(`<metadata>${XMP}</metadata>${BOX}`) };
    const own = (await compressWith(build, images, { svgo: { plugins: ["removeDimensions"] } })).after[
      "a.svg"
    ].toString();
    expect(own).not.toContain('width="24"');
    expect(own).not.toContain(PLACE);
    const { after } = await compressWith(build, images, { svgo: false });
    expect(after["a.svg"].toString()).toBe(images["a.svg"].replace(XMP, " ".repeat(XMP.length)));
  });

  it("gives the frames of a plugin that crashes", async () => {
    const plugins = [{ name: "broken", fn: (root) => root.nothing.here }];
    const { problems } = await compressWith(build, { "a.svg": svg(BOX) }, { svgo: { plugins } });
    expect(problems).toEqual([expect.stringMatching(/a\.svg: the "svgo" option failed: TypeError[^]*at .*svg\.test/)]);
  });

  it("reports bad markup at its line, and entities or nesting without end", async () => {
    const entities = Array.from({ length: 12 }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`).join("");
    const { problems } = await compressWith(build, {
      "a.svg": svg("<metadata><rdf:RDF>\n</rdf:RDF></metadata><g>"),
      "deep.svg": svg("<g>".repeat(9000) + "</g>".repeat(9000)),
      "laughs.svg": svg("<text>&e12;</text>", `<!DOCTYPE svg [<!ENTITY e0 "ha">${entities}]>`),
    });
    expect(problems.sort()).toEqual([
      expect.stringContaining("a.svg:6:6: The SVG is not well-formed"),
      expect.stringContaining("deep.svg: the elements nest too deeply"),
      expect.stringMatching(/laughs\.svg:.*entity/),
    ]);
    expect(problems.join()).not.toMatch(/^\s+at /m);
  });
});
