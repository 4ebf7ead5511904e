export const OURS = "@loadwright/image-loader";
export const IMAGES = /\.(png|jpe?g|gif|webp|avif|svg|tiff|ico)$/;

/** Files from bytes, or from sharp's pipelines. */
export async function filesOf(images) {
  const bytesOf = (image) => image.toBuffer?.() ?? Buffer.from(image);
  return Object.fromEntries(
    await Promise.all(Object.entries(images).map(async ([name, one]) => [name, await bytesOf(one)])),
  );
}

/** The entry's default export is a list of the default exports of the requests. */
export function entryFor(requests) {
  const imports = requests.map((request, index) => `import m${index} from ${JSON.stringify(`./${request}`)};`);
  return { "index.js": `${imports.join("\n")}\nexport default [${requests.map((_, index) => `m${index}`).join()}];` };
}

/** Builds images as asset modules that keep their names. */
export async function compressWith(build, images, options = {}) {
  const before = await filesOf(images);
  const result = await build({
    files: { ...before, ...entryFor(Object.keys(before)) },
    rules: [{ test: IMAGES, type: "asset/resource", loader: OURS, options }],
    config: { output: { assetModuleFilename: "[name][ext]" } },
  });
  const problems = [...result.errors, ...result.warnings];
  const pairs = problems.length > 0 ? [] : Object.keys(before).map((name) => [name, result.bytes(name)]);
  return { before, after: Object.fromEntries(pairs), problems, result };
}
