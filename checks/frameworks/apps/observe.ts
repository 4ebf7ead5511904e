import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { openPage, type OpenedPage } from "../../../packages/loader-test/src/browser.ts";
import { run, type Variables } from "../command.ts";
import { freePort, HOST, startServer, whileServing } from "../loopback.ts";
import { capture, type Capture } from "./capture.ts";
import type { DevServer, Framework } from "./frameworks.ts";

/** What one build or dev server printed, and what Chromium made of it. */
export interface Observation {
  output: string;
  pages: Record<string, Capture>;
}

export type Observer = (dir: string, variables?: Variables) => Promise<Observation>;

const HOT_EDITS = [
  { file: "src/showcase/card.module.css", from: "rgb(10, 20, 30)", to: "rgb(1, 2, 3)", selector: "#card" },
  { file: "src/showcase/_legacy.scss", from: "rgb(40, 60, 120)", to: "rgb(4, 5, 6)", selector: ".themed" },
];

function clean(dir: string, { generated }: Framework): void {
  for (const name of [...generated, "node_modules/.cache"]) {
    fs.rmSync(path.join(dir, name), { recursive: true, force: true });
  }
}

async function onPage<Result>(url: string, use: (opened: OpenedPage) => Promise<Result>): Promise<Result> {
  const opened = await openPage(url);
  return use(opened).finally(opened.close);
}

async function observeBuild(dir: string, framework: Framework, variables: Variables): Promise<Observation> {
  clean(dir, framework);
  const output = await run(dir, ["npm", "run", "build"], variables);
  return whileServing(path.join(dir, framework.served), async (origin) => {
    const pages: Observation["pages"] = {};
    for (const page of framework.pages ?? ["/"]) pages[page] = await onPage(origin + page, capture);
    return { output, pages };
  });
}

async function editComponent(file: string, { page }: OpenedPage): Promise<void> {
  fs.writeFileSync(file, fs.readFileSync(file, "utf8").replace("<main>", '<main id="edited">'));
  await page.waitForSelector("#edited", { timeout: 120_000 });
}

async function editWhileHot(dir: string, { page }: OpenedPage): Promise<void> {
  await page.evaluate(() => Reflect.set(window, "isSamePage", true));
  for (const { file, from, to, selector } of HOT_EDITS) {
    fs.writeFileSync(path.join(dir, file), fs.readFileSync(path.join(dir, file), "utf8").replace(from, to));
    await page.waitForFunction(
      ([target, colour]) => getComputedStyle(document.querySelector(target) ?? document.body).color === colour,
      [selector, to] as const,
      { timeout: 120_000 },
    );
    assert.ok(await page.evaluate(() => "isSamePage" in window), `An edit of ${file} reloaded the page.`);
  }
}

async function observeHotEdit(
  dir: string,
  framework: Framework,
  serverOn: (port: string) => DevServer,
  more: Variables,
): Promise<Observation> {
  clean(dir, framework);
  const port = String(await freePort());
  const { args = [], variables, ready } = serverOn(port);
  const server = await startServer(dir, ["npm", "start", "--", ...args], ready, { ...variables, ...more });
  const edited = [...HOT_EDITS.map(({ file }) => file), ...(framework.component ? [framework.component] : [])];
  const originals = edited.map((file) => [file, fs.readFileSync(path.join(dir, file))] as const);
  try {
    return await onPage(`http://${HOST}:${port}/`, async (opened) => {
      const before = await capture(opened);
      await editWhileHot(dir, opened);
      if (framework.component) await editComponent(path.join(dir, framework.component), opened);
      const after = await capture(opened);
      after.facts["is the page that was opened"] = String(await opened.page.evaluate(() => "isSamePage" in window));
      return { pages: { before, after }, output: server.output() };
    });
  } catch (error) {
    throw new Error(`${(error as Error).message}\n${server.output()}`, { cause: error });
  } finally {
    await server.stop();
    for (const [file, bytes] of originals) fs.writeFileSync(path.join(dir, file), bytes);
  }
}

/** Each way in which an app is looked at, by its title. */
export function observersOf(framework: Framework): [string, Observer][] {
  const { builds = { build: {} }, devServer } = framework;
  const observers = Object.entries(builds).map(([title, variables]): [string, Observer] => [
    title,
    (dir, more) => observeBuild(dir, framework, { ...variables, ...more }),
  ]);
  if (devServer) observers.push(["hot edit", (dir, more = {}) => observeHotEdit(dir, framework, devServer, more)]);
  return observers;
}
