import path from "node:path";
import { expect, it } from "vitest";
import { escapeRequestPath, relativePath, splitResource } from "../src/text/paths.ts";
import { codeFrame, positionAt } from "../src/text/positions.ts";
import { relativeRequest } from "../src/text/relative-request.ts";

it("gives Windows paths forward slashes", () => {
  expect(relativePath("C:\\app", "C:\\app\\src\\a b.css", path.win32)).toBe("src/a b.css");
  expect(relativePath("C:\\app\\src", "c:\\App\\lib\\a.css", path.win32)).toBe("../lib/a.css");
});

it.each(["/app/a.css", "/app/./a.css", "/app/x/../../a.css", "/app//a.css", "/app/x/", "/apple/a.css", "/app/.a/..b"])(
  "the path to %s is the one that Node gives",
  (file) => {
    expect(relativePath("/app", file, path.posix)).toBe(path.posix.relative("/app", file));
  },
);

it("keeps # and ? in a file's name apart from the query and fragment", () => {
  expect(splitResource(`${escapeRequestPath("/c#/a?.png")}?v=1#top`)).toEqual({
    file: "/c#/a?.png",
    query: "?v=1",
    fragment: "#top",
  });
  expect(splitResource("/c\u200b#/a.png#top")).toEqual({ file: "/c#/a.png", query: "", fragment: "#top" });
});

it("points at the right character of a very long line", () => {
  const source = `first\r\n${"a".repeat(5000)}X${"b".repeat(5000)}`;
  const position = positionAt(source, source.indexOf("X"));
  const [, line, caret] = codeFrame(source, position).split("\n");
  expect(position).toEqual({ line: 2, column: 5001 });
  expect(line.length).toBeLessThan(120);
  expect(line[caret.indexOf("^")]).toBe("X");
});

it.each([
  ["C:\\app\\src", "-!C:\\app\\l.js??a!C:\\app\\src\\a b.css?x=C:\\y", "-!../l.js??a!./a b.css?x=C:\\y"],
  ["C:\\app\\src", "D:\\lib\\a.css", "D:\\lib\\a.css"],
  ["C:\\c#", "C:\\c\0#\\a.css#part", "./a.css#part"],
  ["C:\\app", "C:\\app\\c\u200b#\\..a.css", "./c\0#/..a.css"],
  ["\\\\server\\share\\app", "builtin:swc-loader!\\\\server\\share\\a.css", "builtin:swc-loader!../a.css"],
])("makes a request relative to %s on Windows", (folder, request, expected) => {
  expect(relativeRequest(folder, request, path.win32)).toBe(expected);
});
