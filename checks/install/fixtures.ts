import { publishedPackages } from "../../scripts/workspace.mjs";
import { SVG, type Build, type Fixture } from "./fixture.ts";

const fixtures = new Map<string, Fixture>();
for (const { name } of publishedPackages()) {
  fixtures.set(name, ((await import(`./fixtures/${name}.ts`)) as { default: Fixture }).default);
}

export function fixtureOf(name: string): Fixture {
  return fixtures.get(name)!;
}

/** The usual chain of three. `prefix` goes before each loader's name. */
export const stylesFixture = (prefix: string): Build => ({
  files: {
    "index.js": `import "./a.css"; import styles from "./b.module.css";
document.body.className = styles.card;
const { width, backgroundImage } = getComputedStyle(document.body);
export default width + " " + backgroundImage;`,
    "a.css": "body { background-image: url(a.svg) }",
    "b.module.css": ".card { width: 4px }",
    "a.svg": SVG,
  },
  config: `{ module: { rules: [
    { test: /\\.css$/, use: ["${prefix}style-loader", "${prefix}css-loader"] },
    { test: /\\.svg$/, loader: "${prefix}url-loader" },
  ] } }`,
  expected: new RegExp(`^4px url\\("?data:image/svg\\+xml;base64,${btoa(SVG).replaceAll("+", "\\+")}"?\\)$`),
});
