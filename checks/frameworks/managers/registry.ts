import fs from "node:fs";
import path from "node:path";
import { allReleases, labelOf } from "../../../scripts/release/releases.ts";
import { run, scriptCommand, type Started } from "../command.ts";
import { freePort, HOST, startServer } from "../loopback.ts";
import { FRAMEWORK_PACKAGES, writeFiles } from "./project.ts";

const VERDACCIO = "verdaccio@6.8.0";
const PUBLISHED = ["css-loader", "file-loader", "raw-loader", "style-loader", "url-loader", "swap"];

/** With no uplink, and nothing but our scope. */
const CONFIG = `storage: ./storage
auth: { htpasswd: { file: ./htpasswd } }
web: { enable: false }
uplinks: {}
packages:
  "@loadwright/*": { access: $all, publish: $all }
log: { type: stdout, level: warn }
`;

/** npm wants a token before it publishes, though this registry asks for none. */
export function flagsFor(url: string): string[] {
  return [`--registry=${url}`, `--@loadwright:registry=${url}`, `--${url.replace("http:", "")}:_authToken=none`];
}

export function publishCommand(url: string): string[] {
  const labels = allReleases().flatMap((release) => (PUBLISHED.includes(release.name) ? labelOf(release) : []));
  return scriptCommand("scripts/release/publish.ts", ...labels, ...flagsFor(url));
}

/** A registry on loopback, started on first need and filled by the real release script. */
export class Registry {
  readonly #dir: string;
  #server?: Started;
  #url?: Promise<string>;

  constructor(dir: string) {
    this.#dir = dir;
  }

  url(): Promise<string> {
    return (this.#url ??= this.#start());
  }

  async stop(): Promise<void> {
    await this.#server?.stop();
  }

  async #start(): Promise<string> {
    const dir = this.#dir;
    fs.rmSync(path.join(dir, "storage"), { recursive: true, force: true });
    writeFiles(dir, { "package.json": "{}", "config.yaml": CONFIG });
    await run(dir, ["npm", "install", "--ignore-scripts", VERDACCIO]);
    const address = `${HOST}:${await freePort()}`;
    const command = [path.join(dir, "node_modules/.bin/verdaccio"), "--config", "config.yaml", "--listen", address];
    this.#server = await startServer(dir, command, /http address/);

    const url = `http://${address}/`;
    await run(dir, publishCommand(url));
    for (const [name, files] of Object.entries(FRAMEWORK_PACKAGES)) {
      writeFiles(path.join(dir, name), files);
      await run(path.join(dir, name), ["npm", "publish", ...flagsFor(url)]);
    }
    return url;
  }
}
