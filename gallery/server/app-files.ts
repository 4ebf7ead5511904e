import { fileURLToPath } from "node:url";
import type { Builder } from "./builder.ts";
import { readDocs } from "./docs.ts";

const GALLERY_DIR = fileURLToPath(new URL("..", import.meta.url));

/** Builds the gallery's page, with the manual and the READMEs in it. */
export async function buildApp(builder: Builder, { minimize }: { minimize: boolean }): Promise<Map<string, Buffer>> {
  const env = { docs: readDocs(), minimize };
  const { files, errors } = await builder.build({
    dir: GALLERY_DIR,
    bundler: "rspack",
    configFile: "rspack.config.cjs",
    env,
  });
  if (errors.length > 0) throw new Error(`The gallery failed to build.\n\n${errors.join("\n\n")}`);
  return files;
}
