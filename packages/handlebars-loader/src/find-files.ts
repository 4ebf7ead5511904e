import { displayPath, messageOf, splitResource } from "@loadwright/loader-kit";
import type { Names } from "./compile.ts";
import { ask, Search } from "./search.ts";
import { firstUseOfPartial, optionalPartials, parseTemplate } from "./syntax-tree.ts";
import { faultAt, type Template } from "./template.ts";

/** Files by the name that a template has for them. */
export type Files = Map<string, string>;

async function findEach(
  { loader, settings }: Template,
  what: string,
  names: Iterable<string>,
  find: (name: string) => Promise<string | undefined>,
): Promise<Files> {
  const answers = await Promise.all(Array.from(names, async (name) => [name, await find(name)] as const));
  for (const [name, file] of settings.debug ? answers : []) {
    const answer = file === undefined ? "no file" : displayPath(loader, file);
    console.log(`handlebars-loader: ${displayPath(loader, loader.resourcePath)}: ${what} "${name}": ${answer}`);
  }
  return new Map(answers.flatMap(([name, file]) => (file === undefined ? [] : [[name, file] as const])));
}

/** A name with no file is left to the runtime. */
export async function findHelpers(template: Template, { helper, context }: Names): Promise<Files> {
  const { ignoreHelpers, helperResolver } = template.settings;
  if (ignoreHelpers) return new Map();
  const search = new Search(template);
  async function findCode(request: string): Promise<string | undefined> {
    const found = await search.find([request]);
    // `{{title}}` beside title.json means the value: data cannot be called.
    return found && splitResource(found).file.endsWith(".json") ? undefined : found;
  }
  return findEach(template, "helper", new Set([...helper, ...context]), async (name) => {
    // As in handlebars-loader, a name that may also be a value is searched for first, whatever the resolver says.
    const asValue = context.has(name) ? search.requestOf(name) : undefined;
    const found = asValue === undefined ? undefined : await findCode(asValue);
    if (found || !helper.has(name)) return found;
    const request = search.requestOfHelper(name);
    if (helperResolver) return (await ask("helperResolver", helperResolver, request)).file;
    return request === asValue ? undefined : findCode(request);
  });
}

export async function findPartials(template: Template, { partial: names }: Names): Promise<Files> {
  const { ignorePartials, partialResolver } = template.settings;
  if (ignorePartials || names.size === 0) return new Map();
  const search = new Search(template);
  const refusals = new Map<string, unknown>();
  const files = await findEach(template, "partial", names, async (name) => {
    if (!partialResolver) return search.find(search.requestsOfPartial(name));
    const { file, error } = await ask("partialResolver", partialResolver, name);
    refusals.set(name, error);
    return file;
  });
  if (files.size === names.size) return files;

  const { nodes } = parseTemplate(template.handlebars, template.source);
  const optional = optionalPartials(nodes);
  const missing = [...names].find((name) => !files.has(name) && !optional.has(name));
  if (missing === undefined) return files;
  const cause = partialResolver
    ? `"partialResolver" answered: ${messageOf(refusals.get(missing) || "no file")}.`
    : `Tried ${search.requestsOfPartial(missing).join(", ")} in ${search.describeFolders()}. Add its folder to "partialDirs".`;
  const advice = `For one that exists only at run time, write {{#> ${missing}}}{{/${missing}}}.`;
  const reason = `The partial "${missing}" was not found. ${cause} ${advice}`;
  throw faultAt(template, firstUseOfPartial(nodes, missing)?.loc.start, reason);
}
