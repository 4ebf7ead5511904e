import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

/** The headless shell comes first, because it opens a page in a third of the time that the whole browser takes. */
const COMMANDS = [
  "chromium-headless-shell",
  "chrome-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome",
  "chrome.exe",
];

export const NO_CHROMIUM =
  'No Chromium was found. Install one ("apt-get install chromium", "brew install --cask chromium") and put it on PATH, or set CHROME_BIN to its file.';

function findOnPath(): string | undefined {
  const folders = (process.env.PATH ?? "").split(path.delimiter).filter(Boolean);
  return COMMANDS.flatMap((command) => folders.map((folder) => path.join(folder, command))).find((file) =>
    fs.existsSync(file),
  );
}

async function findInNpmPackage(): Promise<string | undefined> {
  try {
    const { default: packaged } = await import("@sparticuz/chromium");
    const file = await packaged.executablePath();
    // It is built for Linux x64 and needs system libraries that may be absent.
    return spawnSync(file, ["--version"]).status === 0 ? file : undefined;
  } catch {
    return undefined;
  }
}

/** Looks at CHROME_BIN, then PATH, then the `@sparticuz/chromium` package. */
export async function findChromium(): Promise<string | undefined> {
  return process.env.CHROME_BIN || findOnPath() || findInNpmPackage();
}

/** True, with a message, when there is no Chromium. With CI=true it is never true, so browser tests fail instead. */
export async function skipBrowserTests(): Promise<boolean> {
  if (process.env.CI === "true" || (await findChromium())) return false;
  console.warn(`Browser tests are skipped. ${NO_CHROMIUM}`);
  return true;
}
