export const LOADER = "@loadwright/source-map-loader";

export const mapOf = (more = {}) =>
  JSON.stringify({ version: 3, sources: ["a.ts"], names: [], mappings: "AAAA", ...more });
export const linked = (url) => `code();\n//# sourceMappingURL=${url}\n`;
export const inline = (map) => linked(`data:application/json;base64,${Buffer.from(map).toString("base64")}`);

/** Exports what the loader before it handed on, with paths relative to the project. */
const SHOW = `module.exports = function (code, map) {
  const sources = map && map.sources.map((source) => source.replace(this.rootContext, "~"));
  return "module.exports = " + JSON.stringify({ code, map: map ? { ...map, sources } : undefined });
};`;

/** Runs a loader on each of `inputs`, by file name, in one build. */
export async function handOn(build, inputs, { files = {}, options = {}, loader = LOADER, config = {} } = {}) {
  const entries = Object.keys(inputs).map((name) => `${JSON.stringify(name)}: require("./${name}?show")`);
  const result = await build({
    files: { "index.js": `export default { ${entries.join()} };`, "show.cjs": SHOW, ...files, ...inputs },
    rules: [{ resourceQuery: /show/, type: "javascript/auto", use: ["./show.cjs", { loader, options }] }],
    config,
  });
  return { ...result, handed: result.errors.length > 0 ? {} : (await result.run()).default };
}
