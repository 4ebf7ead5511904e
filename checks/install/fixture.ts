// What a file in fixtures/ exports: one small project that needs no sibling package, and reaches the dependencies
// that are loaded on first need.

/** The code of a value that the types must accept, and of one that they must refuse. */
type RightAndWrong = [right: string, wrong: string];

export interface Build {
  files: Record<string, string | Uint8Array>;
  /** The code of the bundler's config. */
  config: string;
  /** What the bundle's default export must match. */
  expected: RegExp;
  emitted?: Record<string, string>;
}

interface TypedFixture {
  peers?: string[];
  options: RightAndWrong;
  /** Stands for `options` where the peers' and Node's types are installed. */
  peerOptions?: RightAndWrong;
  optionsType?: string;
  /** Code that uses the ambient types. `PACKAGE` stands for the package's name. */
  client?: string;
}

interface BundlerFixture extends TypedFixture, Omit<Build, "config"> {
  /** Takes the name under which the package is installed. */
  config: (specifier: string) => string;
}

interface ScriptFixture extends TypedFixture {
  script: (specifier: string, bundler: string) => string;
  /** What the script must print. */
  expected: string;
}

export type Fixture = BundlerFixture | ScriptFixture;

export const rule = (test: string, more = ""): BundlerFixture["config"] => {
  return (name) => `{ devtool: "source-map", module: { rules: [{ test: ${test}, loader: "${name}", ${more} }] } }`;
};
export const exporting = (file: string, content: string): Record<string, string> => ({
  "index.js": `export { default } from "./${file}";`,
  [file]: content,
});
export const AS_TEXT = 'type: "asset/source"';
export const SVG = '<svg xmlns="http://www.w3.org/2000/svg"/>';
export const ES_MODULE: RightAndWrong = ["{ esModule: false }", '{ esModule: "no" }'];

export const usingString = (file: string): string => `import value from "./${file}";
value satisfies string;
// @ts-expect-error
value satisfies number;`;
export const usingSheets = (extension: string): string => `import "./a.${extension}";
import classes from "./a.module.${extension}";
import * as all from "./a.module.${extension}";
[classes.card, all.card] satisfies string[];
// @ts-expect-error
classes.card satisfies number;`;
