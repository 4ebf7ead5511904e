import fs from "node:fs";
import http from "node:http";
import os from "node:os";
import path from "node:path";
import { once } from "node:events";
import { openPage, skipBrowserTests } from "@loadwright/loader-test";
import sirv from "sirv";
import { afterAll, describe, expect, it, onTestFinished } from "vitest";
import { Builder } from "../server/builder.ts";
import { copyExample } from "../server/edits.ts";
import { EXAMPLES_DIR, readExamples } from "../server/examples.ts";
import { installList } from "../server/install-list.ts";
import { standaloneConfig } from "../server/standalone-config.ts";
import { writeSite } from "../server/static-site.ts";
import { eventually } from "./gallery-page.ts";

const examples = readExamples(EXAMPLES_DIR);
const temporary = () => fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "gallery-")));

describe.concurrent.each(["webpack", "rspack"])("the config to copy, on %s", (bundler) => {
  const builder = new Builder();
  afterAll(() => builder.close());
  const cases = examples.flatMap((example) =>
    example.variants.map((variant) => [example.id, variant.id, example, variant]),
  );

  it.for(cases)(
    "%s (%s) builds with no flags and only the install line's packages",
    async ([, , example, variant], context) => {
      const source = fs.readFileSync(path.join(example.dir, "webpack.config.js"), "utf8");
      const config = await standaloneConfig(source, { ...variant.env, [bundler]: true });
      const dir = temporary();
      copyExample(
        example,
        dir,
        installList(example, bundler, config).map((spec) => spec.replace(/(?<=.)@.*/, "")),
      );
      fs.writeFileSync(path.join(dir, "webpack.config.js"), config);
      const { errors, files } = await builder.build({ dir, bundler });
      context.expect(config).not.toMatch(/\benv[.)\s]/);
      context.expect(errors).toEqual(variant.fails ? [expect.stringMatching(/TS\d+/)] : []);
      context.expect(files.has("index.html")).toBe(true);
    },
  );
});

it.skipIf(await skipBrowserTests())("writes a site that works under any base path, with no editing", async () => {
  const root = temporary();
  const domain = path.join(root, "some/base/CNAME");
  fs.mkdirSync(path.dirname(domain), { recursive: true });
  fs.writeFileSync(domain, "site.test");
  await writeSite(
    path.join(root, "some/base"),
    examples.filter(({ id }) => id === "limit-and-names"),
  );
  expect(fs.readFileSync(domain, "utf8")).toBe("site.test");
  const server = http.createServer(sirv(root, { dev: true })).listen(0, "127.0.0.1");
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, "listening");

  const { page, problems } = await openPage(
    `http://127.0.0.1:${server.address().port}/some/base/#/limit-and-names/rspack`,
  );
  await eventually(() =>
    page
      .frameLocator("iframe")
      .locator("#large img")
      .evaluate((image) => image.naturalWidth),
  ).toBeGreaterThan(0);
  expect(await page.locator(".cm-content, button:text('Reset')").count()).toBe(0);
  await page.getByRole("link", { name: "Overview" }).click();
  await page.locator(".doc").getByRole("link", { name: "Performance" }).first().click();
  await eventually(() => page.locator(".doc h1").innerText()).toBe("Performance");
  await eventually(() =>
    page
      .locator(".doc img")
      .first()
      .evaluate((image) => image.naturalWidth),
  ).toBeGreaterThan(0);
  expect(problems.filter((problem) => !problem.includes("favicon"))).toEqual([]);
});
