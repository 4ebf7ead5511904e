import { fileURLToPath } from "node:url";

/** The main file of one of our loaders as it is packed for a major of the published one. The build lays these out. */
export function loaderOfMajor(name, major) {
  return fileURLToPath(new URL(`../../${name}/.majors/${major}/dist/cjs.js`, import.meta.url));
}
