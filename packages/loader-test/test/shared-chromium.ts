// Starts one Chromium for all test files.
import { chromium } from "playwright-core";
import { CHROMIUM_FLAGS } from "../src/browser.ts";
import { findChromium } from "../src/find-chromium.ts";

export default async function () {
  // Each project inherits this file.
  if (process.env.LOADER_TEST_BROWSER) return undefined;
  const executablePath = await findChromium();
  if (!executablePath) return undefined;
  const server = await chromium.launchServer({ executablePath, args: CHROMIUM_FLAGS, host: "127.0.0.1" });
  process.env.LOADER_TEST_BROWSER = server.wsEndpoint();
  return () => server.close();
}
