import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, it, onTestFinished } from "vitest";
import { listen } from "../server/listen.ts";

async function serve(text, port) {
  const servers = await listen((_request, response) => response.end(text), port);
  const close = () => Promise.all(servers.map((server) => new Promise((resolve) => server.close(resolve))));
  onTestFinished(async () => {
    await close();
  });
  return { port: servers[0].address().port, addresses: servers.map((server) => server.address().address), close };
}

it("listens on localhost alone, at the port that is asked for", async () => {
  const free = await serve("", 0);
  await free.close();
  const { port, addresses } = await serve("", free.port);
  expect(port).toBe(free.port);
  expect([["127.0.0.1"], ["127.0.0.1", "::1"]]).toContainEqual(addresses);
});

it("moves on from a busy port", async () => {
  const first = await serve("first", 0);
  const second = await serve("second", first.port);
  expect(second.port).toBeGreaterThan(first.port);
  expect(await (await fetch(`http://localhost:${second.port}/`)).text()).toBe("second");
});

it.each(["web", "70000", "80.5"])("refuses --port %s before it installs anything", (port) => {
  const script = fileURLToPath(new URL("../../scripts/start.mjs", import.meta.url));
  const { status, stdout, stderr } = spawnSync(process.execPath, [script, "--port", port], { encoding: "utf8" });
  expect({ status, stdout, stderr }).toEqual({
    status: 1,
    stdout: "",
    stderr: `--port takes a number from 0 to 65535, not "${port}".\n`,
  });
});
