import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { skipBrowserTests } from "@loadwright/loader-test";
import { describe, expect, it, onTestFinished } from "vitest";
import { startGallery } from "../server/index.ts";
import { eventually, openGallery } from "./gallery-page.ts";

async function openCopy(bundler) {
  const original = fileURLToPath(new URL("../../examples/custom-loader", import.meta.url));
  const examplesDir = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "gallery-")));
  const dir = path.join(examplesDir, "copy");
  fs.cpSync(original, dir, { recursive: true, filter: (file) => path.basename(file) !== "node_modules" });
  fs.symlinkSync(path.join(original, "node_modules"), path.join(dir, "node_modules"), "junction");
  const gallery = await startGallery({ port: 0, examplesDir });
  onTestFinished(async () => {
    await gallery.close();
    fs.rmSync(examplesDir, { recursive: true });
  });
  const edit = (name, from, to) => {
    const file = path.join(dir, name);
    fs.writeFileSync(file, fs.readFileSync(file, "utf8").replace(from, to));
  };
  return { ...(await openGallery(gallery, `copy/${bundler}`)), edit, gallery };
}

describe.skipIf(await skipBrowserTests()).each(["webpack", "rspack"])("on %s", (bundler) => {
  it("follows edits to a source, the config and a loader, through errors and back", async () => {
    const { page, style, edit, previewLoaded, problems, gallery } = await openCopy(bundler);
    const shown = (selector) => eventually(async () => (await page.locator(selector).allInnerTexts()).join());
    await previewLoaded();

    edit("src/brand.palette", "#7e22ce", "#010203");
    await eventually(() => style("li", "background-color")).toBe("rgb(1, 2, 3)");
    await shown(".output").toContain("--brand-plum: #010203");
    await previewLoaded();

    edit("src/brand.palette", "#010203", "");
    await shown(".error").toContain('Line 1: "plum" needs a color');
    edit("src/brand.palette", "plum", "plum #040506");
    await eventually(() => style("li", "background-color")).toBe("rgb(4, 5, 6)");
    await previewLoaded();

    edit("webpack.config.js", '"brand"', '"house');
    await shown(".error").toMatch(/webpack\.config\.js:\d+.*SyntaxError/s);
    edit("webpack.config.js", '"house', '"house"');
    await shown(".output").toContain("--house-plum");
    await shown(".rule").toContain('prefix: "house"');
    await previewLoaded();

    edit("palette-loader.js", "const {", "process.exit(3); const {");
    await shown(".error").toContain("code 3");
    edit("palette-loader.js", "process.exit(3);", "for (;;);");
    await shown(".status").toContain("Building");
    edit("palette-loader.js", "for (;;);", 'source += "new red";');
    await shown(".output").toContain("--house-new: red");
    expect(problems).toEqual([]);

    edit("package.json", '"gallery": {', '"gallery": { "variants": [{}],');
    await shown(".warnings").toContain("has no label");

    await page.evaluate(() => scrollTo(0, 900));
    await gallery.close();
    await shown(".stopped").toContain("The server has stopped");
    expect((await page.locator(".stopped").boundingBox()).y).toBeGreaterThan(0);
    await page.getByRole("radio", { name: bundler === "webpack" ? "Rspack" : "webpack" }).click();
    await shown(".status").toBe("Not built");
  });
});
