export const OURS = "@loadwright/i18n-loader";

export const rule = (options = {}) => ({ test: /\.(json|ya?ml)$/, type: "javascript/auto", loader: OURS, options });

/** An object is written as JSON, with each key on a line of its own. The entry exports the modules that are `imported`. */
export function project(catalogues, options = {}, imported = Object.keys(catalogues)) {
  const files = Object.entries(catalogues).map(([name, content]) => [
    name,
    typeof content === "string" || Buffer.isBuffer(content) ? content : JSON.stringify(content, null, 2),
  ]);
  const imports = imported.map((name, index) => `import * as m${index} from "./${name}";`);
  const entry = `${imports.join("\n")}\nexport default [${imported.map((_, index) => `m${index}`).join()}];`;
  return { files: { ...Object.fromEntries(files), "index.js": entry }, rules: [rule(options)] };
}

/** The imported modules of a build without warnings. */
export async function modulesOf(building) {
  const result = await building;
  if (result.warnings.length > 0) throw new Error(result.warnings.join("\n"));
  return (await result.run()).default;
}

/** The line of each report that says where and what, without the bundler's wrapping and the code frame. */
export const headlines = (messages) =>
  messages.map((message) => /^[\w./-]+(:\d+:\d+)?: .*/m.exec(message)?.[0] ?? message).sort();
