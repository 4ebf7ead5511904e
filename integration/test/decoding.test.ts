import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { ours } from "./setup.ts";

const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const COPYRIGHT = [0xa9];
const rule = (text) => `a{content:"${text}"}`;

/** The file, its bytes, the text that must come out, and the place of a warning. */
const CASES = [
  ["stale.css", bytes('@charset "gb2312";', rule("思源")), "思源"],
  ["stale-latin.css", bytes('@charset "iso-8859-1";', rule("größe")), "größe"],
  ["comment.css", bytes("/* ", COPYRIGHT, " */", rule("→")), "→"],
  ["ascii.css", bytes("/* ", COPYRIGHT, " */", rule("plain")), "plain"],
  ["both.css", bytes('@charset "iso-8859-1";/* ', COPYRIGHT, " */", rule("ö")), "ö"],
  ["string.css", bytes("\n", 'a{content:"/* ', COPYRIGHT, ' */ →"}'), "/* © */ →", "2:15"],
  ["latin.css", Buffer.from(`@charset "iso-8859-1";${rule("größe")}`, "latin1"), "größe"],
  // The first four of these six bytes are valid UTF-8 too.
  ["gbk.css", bytes('@charset "gbk";a{content:"', [0xcb, 0xbc, 0xd4, 0xb7, 0xba, 0xda], '"}'), "思苑黑"],
  ["line.js", bytes("// ", COPYRIGHT, " it's old\n", 'go("尺寸");'), "尺寸"],
  ["url.js", bytes('go("http://a/', COPYRIGHT, ' 尺寸");'), "http://a/© 尺寸", "1:14"],
  ["page.html", bytes("<!-- ", COPYRIGHT, " --><p>→</p>"), "<p>→</p>"],
];

describe.each(bundlers(import.meta.url))("$name", ({ build }) => {
  it("reads UTF-8 as UTF-8, and warns only of a stray byte outside a comment", async () => {
    const imports = CASES.map(([file], index) => `import m${index} from "./files/${file}";`);
    const result = await build({
      files: {
        ...Object.fromEntries(CASES.map(([file, content]) => [`files/${file}`, content])),
        "index.js": `${imports.join("")} export default [${CASES.map((_, index) => `m${index}`)}];`,
      },
      rules: [
        { test: /\.css$/, use: [ours("raw"), ours("postcss", { postcssOptions: { config: false } })] },
        { test: /files.*\.(js|html)$/, use: [ours("raw")] },
      ],
    });
    expect((await result.run()).default).toEqual(CASES.map(([, , text]) => expect.stringContaining(text)));
    const warned = CASES.filter(([, , , place]) => place).map(([file, , , place]) => `${file}:${place}`);
    expect(result.warnings.map((message) => /\w+\.\w+:\d+:\d+/.exec(message)[0]).sort()).toEqual(warned);
  });
});
