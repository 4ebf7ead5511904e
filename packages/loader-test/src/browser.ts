import type { Browser, Page } from "playwright-core";
import { onCleanUp } from "./clean-up.ts";
import { EXPORTS_VARIABLE, type Bundle, type Exports } from "./execute.ts";
import { findChromium, NO_CHROMIUM } from "./find-chromium.ts";
import { serveFolder } from "./static-server.ts";

export interface PageOptions {
  /** Markup for the generated page's body. */
  body?: string;
  /** The page's encoding. The default is UTF-8. */
  charset?: string;
  /** Response headers of the page, such as a Content-Security-Policy. */
  headers?: Record<string, string>;
  /** An emitted page to open instead of the generated one. */
  path?: string;
}

export interface OpenedPage {
  page: Page;
  /** Console errors, uncaught exceptions and failed requests so far. */
  problems: string[];
  /** The entry's exports, awaited and copied out of the page. */
  exports: <T = Exports>() => Promise<T>;
  /** A computed property of the first element that matches. */
  style: (selector: string, property: string, pseudoElement?: string) => Promise<string>;
  close: () => Promise<void>;
}

export const CHROMIUM_FLAGS: string[] = ["--disable-gpu", "--disable-quic"];

let sharedBrowser: Promise<Browser> | undefined;

async function launch(): Promise<Browser> {
  const executablePath = await findChromium();
  if (!executablePath) throw new Error(NO_CHROMIUM);
  const { chromium } = await import("playwright-core");
  const endpoint = process.env.LOADER_TEST_BROWSER;
  const browser = await (endpoint
    ? chromium.connect(endpoint)
    : chromium.launch({ executablePath, args: CHROMIUM_FLAGS }));
  onCleanUp(() => {
    sharedBrowser = undefined;
    return browser.close();
  });
  return browser;
}

/** Opens any URL, such as a dev server's, in the shared Chromium. */
export async function openPage(url: string): Promise<OpenedPage> {
  const page = await (await (sharedBrowser ??= launch())).newPage();
  const problems: string[] = [];
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("requestfailed", (request) => problems.push(`${request.failure()?.errorText} ${request.url()}`));
  page.on(
    "response",
    (response) => response.status() >= 400 && problems.push(`${response.status()} ${response.url()}`),
  );
  await page.goto(url);
  return {
    page,
    problems,
    exports: async <T>() =>
      (await page.evaluate(async (name) => {
        const entries = Object.entries((await Reflect.get(window, name)) as Exports);
        return Object.fromEntries(await Promise.all(entries.map(async ([key, value]) => [key, await value] as const)));
      }, EXPORTS_VARIABLE)) as T,
    style: (selector, property, pseudoElement) =>
      page
        .locator(selector)
        .first()
        .evaluate((element, [name, pseudo]) => getComputedStyle(element, pseudo).getPropertyValue(name), [
          property,
          pseudoElement,
        ] as const),
    close: onCleanUp(() => page.close()),
  };
}

export async function openBundle(bundle: Bundle, options: PageOptions = {}): Promise<OpenedPage> {
  const scripts = bundle.scripts.map((name) =>
    bundle.isModule
      ? `<script type="module">import * as entry from "/${encodeURI(name)}"; window.${EXPORTS_VARIABLE} = entry;</script>`
      : `<script src="/${encodeURI(name)}"></script>`,
  );
  const links = bundle.stylesheets.map((name) => `<link rel="stylesheet" href="/${encodeURI(name)}">`);
  const html = `<!doctype html><head>${links.join("")}</head><body>${options.body ?? ""}${scripts.join("")}</body>`;
  const headers = { "content-type": `text/html; charset=${options.charset ?? "utf-8"}`, ...options.headers };
  return openPage(new URL(options.path ?? "", await serveFolder(bundle.dir, html, headers)).href);
}
