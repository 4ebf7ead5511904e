// Inputs that are built with our loaders at a usual size and at ten times that, to show that cost grows linearly.
import { longTextIsExported } from "./checks.ts";
import { cssModules } from "./inputs.ts";
import type { Workload } from "./workload.ts";
import { workloads } from "./workloads.ts";

const MB = 2 ** 20;
const fill = (unit: string, megabytes: number): string => unit.repeat(Math.ceil((megabytes * MB) / unit.length));

function oneFile(
  title: string,
  name: string,
  loaders: string[],
  contentOf: (scale: number) => string,
  error?: string,
): Workload {
  return {
    title,
    error,
    files: (scale) => ({
      [name]: contentOf(scale),
      "index.js": `import * as all from "./${name}"; globalThis.modules = [all];`,
    }),
    config: () => ({ module: { rules: [{ test: /input/, use: loaders.map((loader) => `@loadwright/${loader}`) }] } }),
    check: longTextIsExported,
  };
}

const RULE = ".a .b:hover{color:red;margin:0 1px}";
const css = ["css-loader"];

export const growth: Record<string, Workload> = {
  "many-files": { ...workloads.modules!, title: "1,000 CSS Modules", files: (scale) => cssModules(1000 * scale) },
  "css-line": oneFile("400 KB of a CSS Module on one line", "input.module.css", css, (scale) =>
    fill(RULE, 0.39 * scale),
  ),
  "data-uri": oneFile(
    "A 1 MB data URI",
    "input.css",
    css,
    (scale) => `a{b:url(data:image/png;base64,${fill("AAAA", scale)})}`,
  ),
  "open-comment": oneFile(
    "An unclosed comment in 1 MB of CSS",
    "input.css",
    css,
    (scale) => `/*${fill(RULE, scale)}`,
    "never closed",
  ),
  "open-string": oneFile(
    "An unclosed string in 1 MB of CSS",
    "input.css",
    css,
    (scale) => `a{b:"${fill(`${RULE}\n`, scale)}`,
    "never closed",
  ),
  html: oneFile("1 MB of HTML on one line", "input.html", ["html-loader"], (scale) =>
    fill('<p class="a">Some <b>text</b></p>', scale),
  ),
  markdown: oneFile("400 KB of Markdown", "input.md", ["markdown-loader"], (scale) =>
    fill("## Title\n\nSome *text* with `code`.\n\n", 0.39 * scale),
  ),
  comments: oneFile("1 MB of JavaScript to strip", "input.js", ["raw-loader", "strip-comments-loader"], (scale) =>
    fill("run(1); /* note */ ", scale),
  ),
  replace: oneFile(
    "1 MB of text to replace in",
    "input.txt",
    ["raw-loader", "text-replace-loader?search=a&replace=b&all"],
    (scale) => fill("a line ", scale),
  ),
};
