import path from "node:path";
import { bundlers } from "@loadwright/loader-test";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { folderParts } from "../../loader-kit/src/assets/file-name.ts";

const OURS = "@loadwright/file-loader";
const files = {
  "src/top.png": Buffer.from([0x89, 0x50, 0, 255, 1]),
  "src/img/deep/a.b.JPG": Buffer.alloc(70_000, "large"),
  "src/x/caf\u00e9 (1) 日本's.svg": "<svg/>",
  "src/x/empty.gif": "",
  "src/LICENSE": "no extension",
  "outside..dots/.hidden": "dotfile",
};
const requests = [...Object.keys(files), "src/top.png?w=1&h=2", "src/top.png?#iefix", "src/top.png?v=1#id"];
const DIGESTS = ["hex", "base26", "base32", "base36", "base49", "base52", "base58", "base62", "base64"];

const optionSets = {
  defaults: {},
  "path parts": { name: "[path][folder]-[name].[ext][query]" },
  "a context inside the project": (dir) => ({ name: "[path][folder]-[name].[ext]", context: path.join(dir, "src/x") }),
  "upper case and unknown placeholders": { name: "[NAME].[Hash:8].[other].[1].[EXT]" },
  "a hash in the query": { name: "[path][name].[ext]?[contenthash]" },
  "hash types": { name: "[md5:hash:9]-[sha1:contenthash]-[sha256:hash:hex:0]-[sha512:hash:base62:7].[ext]" },
  ...Object.fromEntries(
    DIGESTS.map((digest) => [digest, { name: `h[contenthash:${digest}]-[sha1:hash:${digest}:9]` }]),
  ),
  regExp: { name: "[1]-[2]-[name].[ext]", regExp: /\/(src)\/(\w+)\// },
  "regExp as text": { name: "[1]-[hash:4]", regExp: "\\.(\\w+)$" },
  "a name function": { name: (file, query) => `${path.basename(file).length}-${typeof query}-[hash:5].[ext]` },
  outputPath: { outputPath: "./static/../media/" },
  "both paths": { outputPath: "media", publicPath: "https://cdn.example/assets" },
  "an empty publicPath": { publicPath: "" },
  "a publicPath with a slash": { publicPath: "/" },
  "path functions": {
    outputPath: (name, file, context) => `${path.relative(context, file).length}/${name}`,
    publicPath: (name, file, context) => `//cdn/${path.relative(context, file).length}/${name}`,
  },
  postTransformPublicPath: { publicPath: "a/", postTransformPublicPath: (code) => `__webpack_public_path__ + ${code}` },
  emitFile: { emitFile: false },
  CommonJS: { esModule: false },
  "options of other loaders": { limit: 100, mimetype: "image/png", useRelativePath: true },
};

describe.each(bundlers(import.meta.url))("$name", ({ build }) => {
  async function outcome(loader, options, inputs = files, names = requests) {
    const list = names.map((name) => `require(${JSON.stringify(`./${name}`)})`).join();
    const result = await build({
      files: { ...inputs, "index.js": `export default [${list}].map((m) => [typeof m, m.default ?? m]);` },
      config: ({ dir }) => ({
        module: {
          rules: [{ exclude: /\.js$/, loader, options: typeof options === "function" ? options(dir) : options }],
        },
      }),
    });
    const emitted = result.assets.filter((name) => name !== "main.js");
    return {
      urls: (await result.run()).default,
      warnings: result.warnings,
      assets: emitted.map((name) => {
        const { immutable = false, sourceFilename } = result.assetInfo(name);
        return { name, immutable, sourceFilename, bytes: result.bytes(name).toString("base64") };
      }),
    };
  }

  it.each(Object.entries(optionSets))("equals file-loader with %s", async (label, options) => {
    const [ours, published] = [await outcome(OURS, options), await outcome("file-loader", options)];
    // file-loader does not look at what a function returns, though that has a hash.
    if (label === "a name function") for (const asset of published.assets) asset.immutable = true;
    expect(ours).toEqual(published);
    expect(ours.urls).toHaveLength(requests.length);
  });

  it("equals file-loader on generated names and contents", async () => {
    const segment = fc.stringMatching(/^[a-z0-9][\w .,+=&@~()-]{0,6}[a-z]$/);
    const samples = fc.sample(fc.tuple(fc.array(segment, { minLength: 1, maxLength: 3 }), fc.uint8Array()), {
      seed: 7,
      numRuns: 60,
    });
    const inputs = Object.fromEntries(samples.map(([parts, bytes], index) => [`${parts.join("/")}.e${index}`, bytes]));
    const options = { name: "[path][folder]_[name]_[hash:base58]_[md5:hash:base26:5].[ext]" };
    const names = Object.keys(inputs);
    expect(await outcome(OURS, options, inputs, names)).toEqual(await outcome("file-loader", options, inputs, names));
  });

  it("derives [emoji] from the content", async () => {
    const inputs = { "a.png": "one", "b.png": "one", "c.png": "two" };
    const { urls } = await outcome(OURS, { name: "[emoji]-[emoji:4]" }, inputs, Object.keys(inputs));
    const [a, b, c] = urls.map(([, url]) => url);
    expect(a).toMatch(/^\/\p{Emoji_Presentation}-\p{Emoji_Presentation}{4}$/u);
    expect(b).toBe(a);
    expect(c).not.toBe(a);
  });
});

it.each([
  ["C:\\app", "C:\\app\\a.png", "", ""],
  ["C:\\app", "C:\\app\\img\\icons\\a.png", "img/icons/", "icons"],
  ["C:\\app\\src", "C:\\app\\img\\a.png", "_/img/", "img"],
  ["C:\\app", "D:\\img\\a.png", "D/img/", "img"],
])("finds [path] and [folder] from %s to %s on Windows", (context, file, expectedPath, folder) => {
  expect(folderParts(context, file, path.win32)).toEqual({ path: expectedPath, folder });
});
