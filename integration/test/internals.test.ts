// What the kit's host folder assumes about the bundlers' private parts. A failure here names the part that has changed.
import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { CSS, persistentCache } from "./setup.ts";

describe.each(bundlers(import.meta.url))("$name", (bundler) => {
  const { name, build } = bundler;

  /** Gives what a function makes of a real loader context. */
  async function probe(look, config = {}) {
    let seen;
    const rule = {
      test: /\.txt$/,
      layer: "own",
      type: "javascript/esm",
      resolve: { alias: { a: "b" } },
      loader: "./probe.cjs",
    };
    const result = await build({
      files: {
        "index.js": 'import "./name.txt!=!./a.txt";',
        "a.txt": "",
        "probe.cjs": 'module.exports = function () { this.getOptions().look(this); return ""; };',
      },
      config: (project) => ({
        module: { rules: [{ ...rule, options: { look: (context) => void (seen = look(context)) } }] },
        ...(typeof config === "function" ? config(project) : config),
      }),
    });
    expect(result.errors).toEqual([]);
    return seen;
  }

  it("shows a module's type, layer and match resource", async () => {
    const seen = await probe(({ _module }) => [_module.type, _module.layer, _module.matchResource]);
    expect(seen).toEqual(["javascript/esm", "own", expect.stringMatching(/name\.txt$/)]);
  });

  it("shows the compiler, its options and its version", async () => {
    const look = ({ _compiler: { options, root, rspack, webpack }, _compilation: { outputOptions } }) => [
      options.module.rules.length,
      options.cache.type,
      options.output.environment.templateLiteral,
      outputOptions.hashSalt,
      typeof root.hooks.done.tap,
      typeof webpack.sources.RawSource,
      Boolean(rspack),
    ];
    const seen = await probe(look, (project) => ({
      cache: persistentCache(bundler, project),
      output: { hashSalt: "salt" },
    }));
    expect(seen).toEqual([
      1,
      name === "rspack" ? "persistent" : "filesystem",
      true,
      "salt",
      "function",
      "function",
      name === "rspack",
    ]);
  });

  it("shows who may answer a request before the resolver", async () => {
    const early = (compiler) =>
      compiler.hooks.normalModuleFactory.tap("early", (factory) => factory.hooks.beforeResolve.tap("early", () => {}));
    const look = ({ _compiler, _compilation }) => {
      const params = _compilation.params ?? _compiler.__internal__get_compilation_params();
      return params.normalModuleFactory.hooks.beforeResolve.taps.map((tap) => tap.name);
    };
    expect(await probe(look, { plugins: [early] })).toEqual(["early"]);
  });

  if (name === "webpack") {
    it("shows the resolve options of a module's rule", async () => {
      expect(await probe(({ _module }) => _module.resolveOptions.alias)).toEqual({ a: "b" });
    });
  } else {
    it("lists its built-in plugins, and marks its loader contexts", async () => {
      const look = (context) => [
        context._compiler.__internal__builtinPlugins.map((one) => one.name),
        "__internal__setParseMeta" in context,
      ];
      const ignoring = (compiler) => new compiler.webpack.IgnorePlugin({ resourceRegExp: /nothing/ }).apply(compiler);
      expect(await probe(look, { plugins: [ignoring] })).toEqual([expect.arrayContaining(["IgnorePlugin"]), true]);
    });

    it("leaves a missing file to the bundler where that list is gone", async () => {
      const hiding = (compiler) =>
        compiler.hooks.make.tap("hide", () =>
          Object.defineProperty(compiler, "__internal__builtinPlugins", { value: undefined }),
        );
      const fixture = {
        files: { "index.js": 'import "./a.css";', "a.css": "a { top: url(b.png) }" },
        rules: [{ test: /\.css$/, loader: CSS }],
      };
      expect((await build(fixture)).errors).toEqual([expect.stringContaining('a.css:1:10: Cannot find "b.png"')]);
      expect((await build({ ...fixture, config: { plugins: [hiding] } })).errors).toEqual([
        expect.stringContaining("Module not found"),
      ]);
    });
  }
});
