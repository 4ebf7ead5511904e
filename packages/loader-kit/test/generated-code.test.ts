import vm from "node:vm";
import fc from "fast-check";
import { expect, it } from "vitest";
import { objectLiteral, stringLiteral } from "../src/loader/generated-code.ts";

const hazard = fc.constantFrom(
  "`",
  "${",
  "\\",
  '"',
  "\u2028",
  "</script>",
  "</SCRIPT",
  "<!--",
  "\ud800",
  "\0",
  "\n",
  "__proto__",
);
const text = fc
  .array(fc.oneof(hazard, fc.string({ unit: "binary", maxLength: 3 })), { maxLength: 6 })
  .map((parts) => parts.join(""));

it("a string literal evaluates to its input and cannot end a script", () => {
  const property = fc.property(text, (value) => {
    expect(vm.runInThisContext(stringLiteral(value))).toBe(value);
    expect(stringLiteral(value)).not.toMatch(/<\/script|<!--|[\u2028\u2029]/i);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

it("any key of an object literal becomes an own property", () => {
  const property = fc.property(text, (key) => {
    expect(Object.keys(vm.runInThisContext(`(${objectLiteral([[key, "null"]])})`))).toEqual([key]);
  });
  fc.assert(property, { seed: 1, examples: [["__proto__"]] });
});
