import path from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "rolldown";
import type { Fields, Kind, OptionsSchema } from "../../packages/loader-kit/src/options/option-schema.ts";
import type { Package } from "../workspace.mjs";

async function loadSchema(dir: string): Promise<OptionsSchema> {
  // One folder down, as in dist, from where the table of majors finds the package.json.
  const file = path.join(dir, "node_modules/.options.mjs");
  await build({
    input: path.join(dir, "src/options.ts"),
    platform: "node",
    treeshake: { moduleSideEffects: false },
    output: { file, codeSplitting: false },
  });
  return ((await import(pathToFileURL(file).href)) as { optionsSchema: OptionsSchema }).optionsSchema;
}

function nestedFields(kind: Kind): Fields | undefined {
  return kind.fields ?? (kind.item ? [kind.item] : kind.members)?.map(nestedFields).find(Boolean);
}

function rows(fields: Fields, prefix = ""): string[] {
  return Object.entries(fields).flatMap(([name, field]) => {
    const fallback = field.defaultText ?? ("default" in field ? `\`${JSON.stringify(field.default)}\`` : "none");
    const cells = [`\`${prefix}${name}\``, `\`${field.kind.label}\``, fallback, field.description];
    const row = `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
    return [row, ...rows(nestedFields(field.kind) ?? {}, `${prefix}${name}.`)];
  });
}

/** A package's options, from its src/options.ts. */
export async function optionTable({ dir, manifest }: Package): Promise<string> {
  const { fields } = await loadSchema(dir);
  return [
    "| Option | Type | Default | Meaning |",
    "| --- | --- | --- | --- |",
    ...rows(fields),
    "",
    `To check the options in TypeScript, use \`import type { Options } from "${manifest.name}"\`.`,
  ].join("\n");
}
