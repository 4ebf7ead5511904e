import { bundlers, skipBrowserTests } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { buildEach, iconsOf } from "./fixture.ts";

const styled = (colour) => `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 40">
  <style><![CDATA[ svg > .st0 { fill: url("#a") } #words { font-size: 12px } ]]></style>
  <linearGradient id="a"><stop stop-color="${colour}"/></linearGradient>
  <rect class="st0" width="40" height="40"/>
  <text id="words" y="20" xml:space="preserve"><tspan>a</tspan>   <tspan>&amp;</tspan></text>
</svg>`;

// Every round flag has a mask with the id "a", and the square ones use `href`, clip paths and gradients.
const icons = [
  ...iconsOf("circle-flags", "flags", 12),
  ...iconsOf("flag-icons", "flags/4x3", 7),
  styled("red"),
  styled("teal"),
];

/** Draws texts in a grid. `apart` reads each as an XML file, and gives it a scope of its own for ids and styles. */
function draw([texts, apart]) {
  document.body.replaceChildren();
  for (const text of texts) {
    const cell = document.body.appendChild(document.createElement("div"));
    cell.style.cssText = "float: left; width: 48px; height: 48px; overflow: hidden";
    if (apart) {
      const { documentElement } = new DOMParser().parseFromString(text, "image/svg+xml");
      cell.attachShadow({ mode: "open" }).append(documentElement);
    } else cell.innerHTML = text;
    (cell.shadowRoot ?? cell).querySelector("svg").style.cssText = "width: 48px; height: 48px";
  }
}

describe.skipIf(await skipBrowserTests()).each(bundlers(import.meta.url))("$name", ({ build }) => {
  it("draws icons on one page as each file draws alone", async () => {
    const prefixed = icons.map((svg) => [svg, { idPrefix: true, classPrefix: true }]);
    const { page, exports } = await (await buildEach(build, prefixed)).open();
    const picture = async (texts, apart) => {
      await page.evaluate(draw, [texts, apart]);
      return page.screenshot();
    };
    const before = await picture(icons, true);
    expect((await picture((await exports()).default, false)).equals(before)).toBe(true);
    // Without the prefixes the files do spoil one another.
    expect((await picture(icons, false)).equals(before)).toBe(false);
  });
});
