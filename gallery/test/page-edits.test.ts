import fs from "node:fs";
import http from "node:http";
import { skipBrowserTests } from "@loadwright/loader-test";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { LARGEST_EDIT, TOKEN_HEADER } from "../app/api.ts";
import { EXAMPLES_DIR } from "../server/examples.ts";
import { startGallery } from "../server/index.ts";
import { eventually, openGallery } from "./gallery-page.ts";

let gallery;
beforeAll(async () => void (gallery = await startGallery({ port: 0 })));
afterAll(() => gallery?.close());

describe.skipIf(await skipBrowserTests()).each(["webpack", "rspack"])("an edit in the page, on %s", (bundler) => {
  async function open() {
    const opened = await openGallery(gallery, `less/${bundler}`);
    const { page } = opened;
    const append = async (text) => {
      await page.locator(".cm-content").press("ControlOrMeta+End");
      await page.keyboard.insertText(text);
    };
    const shown = (selector) => eventually(async () => (await page.locator(selector).allInnerTexts()).join());
    const reset = async () => {
      await page.getByRole("button", { name: "Reset" }).click();
      await shown(".sources .pills").not.toContain("•");
    };
    return { ...opened, append, shown, reset };
  }

  it("changes the result and the chain, but not examples/, until Reset", async () => {
    const { page, append, style, shown, reset } = await open();
    const file = `${EXAMPLES_DIR}/less/${await page.locator(".cm-content").getAttribute("aria-label")}`;
    const [text, colour] = [fs.readFileSync(file, "utf8"), await style("h1", "color")];
    await append("h1 { color: rgb(1, 2, 3) !important }");
    await eventually(() => style("h1", "color")).toBe("rgb(1, 2, 3)");
    await shown(".output").toContain("#010203");
    expect(fs.readFileSync(file, "utf8")).toBe(text);
    await reset();
    await eventually(() => style("h1", "color")).toBe(colour);
    await shown(".cm-content").not.toContain("rgb(1, 2, 3)");
  });

  it("marks the step that failed", async () => {
    const { append, shown, reset } = await open();
    await append("a { background: url(nope.png) }");
    await shown(".node.failed").toMatch(/^css-loader\s+Step 2 · Failed$/);
    await shown(".pipeline").toMatch(/Did not run.*Gets nothing/s);
    await shown(".stage .error").toMatch(/^src\/[\w.]+\.less:\d+:\d+: Cannot find "nope\.png"/);
    await reset();
  });

  it.each(["let = = 1;", 'import "./nope.js";'])("names the file of %s", async (mistake) => {
    const { page, append, shown, reset } = await open();
    await page.locator(".sources").getByLabel("index.js").check();
    await page.getByRole("textbox", { name: "src/index.js" }).waitFor();
    await append(mistake);
    await shown(".stage .error").toMatch(/^src\/index\.js:\d+/);
    await reset();
  });
});

describe.skipIf(await skipBrowserTests())("the editor", () => {
  it("opens the file of a variant's deliberate mistake, and stays there when it is corrected", async () => {
    const { page } = await openGallery(gallery, "typed-css-modules/rspack/misspelt-name");
    expect(await page.locator(".stage").innerText()).toContain("on purpose");
    const editor = page.getByRole("textbox", { name: "src/misspelt.ts" });
    await editor.press("ControlOrMeta+a");
    await page.keyboard.insertText("export {};");
    await eventually(() => page.getByRole("status").innerText()).toContain("Built with");
    expect(await editor.innerText()).toBe("export {};");
    expect(await page.locator(".stage").innerText()).not.toContain("on purpose");
  });

  it("can reset an edit whose build never ends", async () => {
    const { page } = await openGallery(gallery, "sass-autoprefixer/rspack");
    const status = () => eventually(() => page.getByRole("status").innerText());
    await page.locator(".cm-content").press("ControlOrMeta+End");
    await page.keyboard.insertText("@while true {}");
    await status().toContain("Building");
    await page.getByRole("button", { name: "Reset" }).click();
    await status().toContain("Built with");
    await eventually(() => page.locator(".cm-content").innerText()).not.toContain("@while");
  });
});

describe("the server", () => {
  const FILE = "edits/text-replace/src/release-notes.txt";
  async function put(path, { body = "text", ...headers } = {}) {
    const { server } = await (await fetch(`${gallery.url}catalog.json`)).json();
    const own = { origin: gallery.url.slice(0, -1), [TOKEN_HEADER]: server.token };
    return new Promise((resolve, reject) => {
      const options = {
        host: "127.0.0.1",
        port: gallery.port,
        path: `/${path}`,
        method: "PUT",
        headers: { host: `localhost:${gallery.port}`, ...own, ...headers },
      };
      http
        .request(options, (response) => resolve(response.resume().statusCode))
        .on("error", reject)
        .end(body);
    });
  }

  it.each([
    ["its own page's edit", FILE, {}, 204],
    ["a wrong token", FILE, { [TOKEN_HEADER]: "guess" }, 403],
    ["another origin", FILE, { origin: "http://other.test" }, 403],
    ["another host's name", FILE, { host: "other.test", origin: "http://other.test" }, 403],
    ["a new file", "edits/text-replace/src/new.txt", {}, 404],
    ["the config", "edits/text-replace/webpack.config.js", {}, 404],
    ["another example's file", "edits/text-replace/src/..%2F..%2Fless/src/index.js", {}, 404],
    ["too much text", FILE, { body: "a".repeat(LARGEST_EDIT + 1) }, 413],
  ])("answers %s", async (_, path, request, status) => expect(await put(path, request)).toBe(status));

  it.each([
    ["html-template", "src/index.html", '<img src="nope.png">'],
    ["handlebars", "src/drink.hbs", "{{#if"],
    ["production", "src/page.css", "a {"],
  ])("reports a mistake in %s's %s once, without what a plugin adds", async (id, name, body) => {
    await put(`edits/${id}/${name}`, { body });
    for (const bundler of ["webpack", "rspack"]) {
      const { errors } = await (await fetch(`${gallery.url}report/${id}/${bundler}/default/report.json`)).json();
      expect(errors).toEqual([expect.stringMatching(new RegExp(`^${name}:1:\\d+: `))]);
      expect(errors[0]).not.toContain("node_modules");
    }
  });
});
