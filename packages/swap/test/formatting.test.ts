import { describe, expect, it } from "vitest";
import { withValue } from "../src/files/places.ts";

function changer(file: string, keys: string[]) {
  return (text: string | null, value?: string) => withValue({ [file]: text }, { file, keys }, value)[file];
}

describe("package.json", () => {
  const change = changer("package.json", ["overrides", "a@6"]);

  it.each([
    ["tabs", '{\n\t"files": ["a","b"]\n}', '{\n\t"files": ["a","b"],\n\t"overrides": {\n\t\t"a@6": "x"\n\t}\n}'],
    [
      "a byte order mark and CRLF",
      '\uFEFF{\r\n    "n": 1.0\r\n}\r\n',
      '\uFEFF{\r\n    "n": 1.0,\r\n    "overrides": {\r\n        "a@6": "x"\r\n    }\r\n}\r\n',
    ],
    ["one line", '{"name":"\\u00e9"}', '{"name":"\\u00e9","overrides":{"a@6":"x"}}'],
    ["overrides on one line", '{\n  "overrides": { "b": "1" }\n}', '{\n  "overrides": { "b": "1", "a@6": "x" }\n}'],
    ["nothing", "{}", '{\n  "overrides": {\n    "a@6": "x"\n  }\n}'],
  ])("with %s gains an override, and loses it again", (_, before, after) => {
    expect(change(before, "x")).toBe(after);
    expect(change(after)).toBe(before);
  });

  it("has a value replaced in place", () => {
    expect(change('{ "overrides": {"a@6" : "1",  "b": "2"} }', "x")).toBe('{ "overrides": {"a@6" : "x",  "b": "2"} }');
  });
});

describe("pnpm-workspace.yaml", () => {
  const change = changer("pnpm-workspace.yaml", ["overrides", "@kit/a>b@6"]);

  it.each([
    ["no file", null, 'overrides:\n  "@kit/a>b@6": x\n'],
    ["CRLF", "packages:\r\n- 'a/*'\r\n", "packages:\r\n- 'a/*'\r\noverrides:\r\n  \"@kit/a>b@6\": x\r\n"],
    [
      "overrides and comments",
      "# Top\noverrides:\n    # Why\n    c: '1' # Ours\n\n# Next\npackages: [ a ,  b ]\n",
      "# Top\noverrides:\n    # Why\n    c: '1' # Ours\n    \"@kit/a>b@6\": x\n\n# Next\npackages: [ a ,  b ]\n",
    ],
    ["overrides on one line", "overrides: { c: 1 }\nd: 1\n", 'overrides: { c: 1, "@kit/a>b@6": x }\nd: 1\n'],
  ])("with %s gains an override, and loses it again", (_, before, after) => {
    expect(change(before, "x")).toBe(after);
    expect(change(after)).toBe(before);
  });

  it("keeps the comments under an empty section", () => {
    const text = "overrides:\n  # Later:\n  # c: 1\nd: 1\n";
    expect(change(text, "x")).toBe('overrides:\n  "@kit/a>b@6": x\n  # Later:\n  # c: 1\nd: 1\n');
    expect(change(change(text, "x"))).toBe(text);
  });

  it("fills an empty section", () => {
    expect(change("overrides:\nd: 1\n", "x")).toBe('overrides:\n  "@kit/a>b@6": x\nd: 1\n');
  });
});
