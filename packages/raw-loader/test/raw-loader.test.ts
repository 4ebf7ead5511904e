import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";

describe.each(bundlers(import.meta.url))("$name", ({ build }) => {
  const load = (content, options?, entry = 'export { default } from "./a.txt";') =>
    build({
      files: { "index.js": entry, "a.txt": content },
      rules: [{ test: /\.txt$/, loader: "@loadwright/raw-loader", options }],
    });

  it.each([
    ["UTF-8", "café ☕"],
    ["UTF-8 with a mark", "\ufeffcafé ☕"],
    ["UTF-16LE", Buffer.from("\ufeffcafé ☕", "utf16le")],
    ["UTF-16BE", Buffer.from("\ufeffcafé ☕", "utf16le").swap16()],
  ])("reads %s", async (_, content) => {
    const result = await load(content);
    expect(result.warnings).toEqual([]);
    expect((await result.run()).default).toBe("café ☕");
  });

  it.each(["", "a\r\nb\rc", "`${x}` \\ \u2028\u2029 \0 '\" </script><!--"])("keeps %j as it is", async (text) => {
    const result = await load(text);
    expect((await result.run()).default).toBe(text);
    expect(result.text("main.js")).not.toContain("</script");
  });

  it("reads other bytes as windows-1252, with a warning that names the place and the option", async () => {
    const result = await load(Buffer.from("tea\ncaf\xe9 \x80", "latin1"));
    expect((await result.run()).default).toBe("tea\ncafé €");
    expect(result.warnings).toEqual([expect.stringMatching(/a\.txt:2:4: .*windows-1252.*"encoding" option/)]);
  });

  it("decodes by the encoding option", async () => {
    const result = await load(Buffer.from([0x93, 0xfa, 0x96, 0x7b]), { encoding: "shift_jis" });
    expect(result.warnings).toEqual([]);
    expect((await result.run()).default).toBe("日本");
  });

  it("refuses an unknown encoding", async () => {
    expect((await load("a", { encoding: "klingon" })).errors[0]).toContain('the encoding "klingon" is not supported');
  });

  it("gives the text when a required module is used as a string", async () => {
    const entry = 'const m = require("./a.txt"); export default ["" + m, `${m}`, m.default];';
    expect((await (await load("hi", {}, entry)).run()).default).toEqual(["hi", "hi", "hi"]);
  });

  it("takes options as a query in an inline request", async () => {
    const entry = 'export default require("!!@loadwright/raw-loader?esModule=false!./a.txt");';
    expect((await (await load("hi", {}, entry)).run()).default).toBe("hi");
  });

  it("names a wrong option, the nearest one and all that are allowed, without a stack trace", async () => {
    const { errors } = await load("hi", { esModules: true });
    expect(errors).toHaveLength(1);
    expect(errors[0]).toContain('no option "esModules". Did you mean "esModule"? The options are: esModule, encoding.');
    expect(errors[0]).not.toMatch(/\bat .*:\d+/);
  });
});
