import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { ACME_WEAPP, importing, named, project, valueOf } from "./fixtures.ts";

describe.each(bundlers(import.meta.url))("$name", ({ name, build, watch, createProject }) => {
  it("follows variants that come and go in watch mode", async () => {
    const watcher = await watch(project({ ...importing("./cart"), ...named("cart.ts", "other.ts") }));
    expect(await valueOf(watcher.edit({ "cart.ts": 'export default "edited";' }))).toBe("edited");
    expect(await valueOf(watcher.edit(named("cart.weapp.ts")))).toBe("cart.weapp.ts");
    expect(await valueOf(watcher.edit(named("cart.acme.tsx")))).toBe("cart.acme.tsx");
    expect(await valueOf(watcher.edit({ "cart.acme.tsx": null }))).toBe("cart.weapp.ts");
    expect(await valueOf(watcher.edit({ "cart.weapp.ts": null }))).toBe("edited");
    expect(await valueOf(watcher.edit(named("cart.weapp.ts")))).toBe("cart.weapp.ts");
    await watcher.close();
  });

  it.each(["cart.acme.ts", "cart/index.acme.ts"])("recovers when %s is created for a missing file", async (file) => {
    const watcher = await watch(project(importing("./cart")));
    expect(watcher.result.errors).toHaveLength(1);
    expect(await valueOf(watcher.edit(named(file)))).toBe(file);
    await watcher.close();
  });

  it("follows a variant of the entry", async () => {
    const watcher = await watch(project(named("index.js")));
    expect(await valueOf(watcher.edit(named("index.acme.js")))).toBe("index.acme.js");
    expect(await valueOf(watcher.edit({ "index.acme.js": null }))).toBe("index.js");
    await watcher.close();
  });

  it("keeps the persistent cache right as variants and the scene change", async () => {
    const home = createProject({ ...importing("./cart"), ...named("cart.ts", "cart.other.ts") });
    const directory = `${home.outputDir}-cache`;
    const cache =
      name === "rspack"
        ? { type: "persistent", storage: { type: "filesystem", directory } }
        : { type: "filesystem", cacheDirectory: directory };
    const setUp = (files = {}, options = ACME_WEAPP) => ({ ...project(files, { cache, options }), project: home });

    expect(await valueOf(build(setUp()))).toBe("cart.ts");
    expect((await build(setUp())).builtModules).toEqual([]);
    expect(await valueOf(build(setUp(named("cart.weapp.ts"))))).toBe("cart.weapp.ts");

    const watcher = await watch(setUp());
    expect(await valueOf(watcher.edit(named("cart.acme.ts")))).toBe("cart.acme.ts");
    await watcher.close();

    expect(await valueOf(build(setUp({ "cart.acme.ts": null })))).toBe("cart.weapp.ts");
    expect(await valueOf(build(setUp({}, { scene: "other" })))).toBe("cart.other.ts");
    expect(await valueOf(build(setUp({}, {})))).toBe("cart.ts");
    expect(await valueOf(build(setUp()))).toBe("cart.weapp.ts");
  });
});
