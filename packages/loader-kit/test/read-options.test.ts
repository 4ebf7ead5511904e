import { expect, it } from "vitest";
import { kind, option } from "../src/options/option-schema.ts";
import { readOptions } from "../src/options/read-options.ts";

const schema = {
  packageName: "demo",
  fields: {
    limit: option(kind.either(kind.number, kind.boolean), "", { default: 5 }),
    name: option(kind.string, ""),
    list: option(kind.array(kind.string), ""),
    deep: option(kind.either(kind.boolean, kind.object({ mode: option(kind.oneOf("fast", "safe"), "") })), ""),
  },
};
const read = (query) => readOptions({ query }, schema);

it.each([
  ["", { limit: 5 }],
  ["?limit=100&name=100", { limit: 100, name: "100" }],
  ["?name=rgb(1,2,3),limit=7", { limit: 7, name: "rgb(1,2,3)" }],
  ["?deep,-limit", { deep: true, limit: false }],
  ["?name=a%20b+c&list[]=x&list[]=y", { limit: 5, name: "a b+c", list: ["x", "y"] }],
  ['?{"deep":{"mode":"fast"}}', { limit: 5, deep: { mode: "fast" } }],
])("reads the query %j", (query, expected) => {
  expect(read(query)).toEqual(expected);
});

it.each([
  [{ limti: 1 }, 'demo: there is no option "limti". Did you mean "limit"? The options are: limit, name, list, deep.'],
  [
    { deep: { mode: "fsat" } },
    `the option "deep.mode" must be "fast" | "safe", but it is 'fsat'. Did you mean "fast"?`,
  ],
  [{ list: ["a", 1] }, 'the option "list[1]" must be string, but it is 1.'],
  ["?__proto__=1", 'there is no option "__proto__"'],
])("refuses %j", (query, message) => {
  expect(() => read(query)).toThrow(message);
});

it("gives every file of a rule the same object", () => {
  const options = { name: "a" };
  expect(read(options)).toBe(read(options));
});
