export const LOADER = "@loadwright/handlebars-loader";

/** A helper that prints its own name and its arguments. */
export const helper = (name) => `module.exports = (...values) => "${name}(" + values.slice(0, -1) + ")";`;

/** Builds each `[template, options]` as src/<index>.hbs under a rule of its own. Partials get no options. */
export function buildEach(build, cases, { files = {}, loader = LOADER, rules = [], setUp = "", config = {} } = {}) {
  const templates = Object.fromEntries(cases.map(([text], index) => [`src/${index}.hbs`, text]));
  const entry = `${setUp}\nexport default [${Object.keys(templates)
    .map((name) => `require("./${name}")`)
    .join()}];`;
  return build({
    files: { ...files, ...templates, "index.js": entry },
    config: (project) => {
      const own = cases.map(([, options], index) => ({
        test: new RegExp(`[\\\\/]${index}\\.hbs$`),
        loader,
        options: typeof options === "function" ? options(project) : options,
      }));
      return {
        ...config,
        module: { rules: [{ oneOf: [...own, { test: /\.(hbs|handlebars|tpl)$/, loader }] }, ...rules] },
      };
    },
  });
}

export async function renderEach(build, cases, context, more?) {
  const result = await buildEach(build, cases, more);
  const pages = (await result.run()).default.map((template) => template(context));
  return { ...result, pages };
}
