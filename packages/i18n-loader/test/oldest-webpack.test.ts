import { bundlers } from "@loadwright/loader-test";
import { expect, it } from "vitest";
import oldestWebpack from "webpack-oldest";
import { rule } from "./fixture.ts";

it("has a key that is no identifier in the default export, where webpack cannot have it by name", async () => {
  const [bundler] = bundlers(import.meta.url, ["webpack"]);
  Object.defineProperty(bundler, "api", { value: oldestWebpack });
  const result = await bundler.build({
    files: {
      "en.json": '{ "sign-in": "Sign in", "hello": "Hello" }',
      "index.js": 'import all, { hello } from "./en.json"; export default [hello(), all["sign-in"]()];',
    },
    rules: [rule()],
  });
  expect((await result.run()).default).toEqual(["Hello", "Sign in"]);
});
