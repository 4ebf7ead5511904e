import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { headlines, modulesOf, project } from "./fixture.ts";

describe.each(bundlers(import.meta.url))("$name", ({ build, watch }) => {
  it("fills de-AT from de, then from en, and reports what no German file has", async () => {
    const files = {
      "de-AT.json": { nav: { hello: "Servus" } },
      "de.yaml": 'nav:\n  hello: Hallo\n  month: "{d, date, ::MMMM}"\n  blank:\n',
      "en.json": { nav: { hello: "Hello", month: "{d, date, ::MMMM}", blank: "Blank", size: "{n, number} MB" } },
    };
    const result = await build(project(files, { fallback: "en" }, ["de-AT.json", "de.yaml", "en.json"]));
    const [{ nav }] = (await result.run()).default;
    const shown = [nav.hello(), nav.month({ d: Date.UTC(2024, 0, 15) }), nav.blank(), nav.size({ n: 1.5 })];
    expect(shown).toEqual(["Servus", "Jänner", "Blank", "1.5 MB"]);
    expect(headlines(result.warnings)).toEqual([
      'de.yaml:4:3: "nav.blank" is missing from de-AT.json, so the message in en.json is used.',
      'de.yaml:4:3: "nav.blank" is missing from de.yaml, so the message in en.json is used.',
      'en.json:6:5: "nav.size" is missing from de-AT.json, so the message in en.json is used.',
      'en.json:6:5: "nav.size" is missing from de.yaml, so the message in en.json is used.',
    ]);
  });

  it("follows a list, in folders and other spellings, with the plural rules of the text's language", async () => {
    const files = {
      "zh_TW/app.json": {},
      "zh/app.json": { a: "simplified" },
      "pt_br/app.json": { a: "pt" },
      "en/app.json": { a: "en", b: "{n, plural, one {item} other {items}}" },
    };
    const options = { fallback: ["pt-BR", "en"], onMissing: "ignore" };
    const [zh, en] = await modulesOf(build(project(files, options, ["zh_TW/app.json", "en/app.json"])));
    expect([zh.a(), zh.b({ n: 1 }), en.a()]).toEqual(["pt", "item", "en"]);
  });

  it("fills nothing without the option", async () => {
    const [austrian] = await modulesOf(build(project({ "de-AT.json": {}, "de.json": { a: "a" } })));
    expect(austrian.default).toEqual({});
  });

  it("reports arguments that differ, once, at the translation's line", async () => {
    const en = { a: "{name}", b: "{d, date}", c: "{n, plural, other {#}}", d: "{name}", e: { x: "x" } };
    const fr = { a: "{nom}", b: "{d, number}", c: "{n}", d: "'{name}'", e: "x" };
    const { warnings } = await build(project({ "fr.json": fr, "fr-CA.json": {}, "en.json": en }, { fallback: "en" }));
    expect(headlines(warnings)).toEqual([
      'fr.json:2:3: The arguments of "a" differ from those in en.json: it lacks {name}, adds {nom}.',
      'fr.json:3:3: The arguments of "b" differ from those in en.json: it uses {d} as a number instead of a date.',
      expect.stringMatching(/^fr\.json:5:3: .* it lacks \{name\}\. An apostrophe before/),
      'fr.json:6:3: "e" is a message, but in en.json it is a group of messages.',
    ]);
  });

  it("can fail the build, and lists a long row of reports in one", async () => {
    const en = Object.fromEntries(Array.from({ length: 13 }, (_, index) => [`k${index}`, "text"]));
    const options = { fallback: "en", onMissing: "error", onMismatch: "error" };
    const { errors, warnings } = await build(project({ "de.json": { k0: "{x}" }, "en.json": en }, options));
    expect([errors.length, warnings.length]).toEqual([12, 0]);
    expect(errors.join("\n")).toMatch(/2 more of this kind:\nen\.json:13:3: "k11" .*\nen\.json:14:3: "k12" /);
  });

  it("places a fault of a fallback in that file", async () => {
    const { errors } = await build(project({ "de.json": {}, "en.json": { a: "{" } }, { fallback: "en" }, ["de.json"]));
    expect(headlines(errors)).toEqual([expect.stringMatching(/^en\.json:2:9: /)]);
  });

  it("watches the fallbacks, also those that do not exist yet", async () => {
    const watcher = await watch(project({ "de-AT.json": {} }, { fallback: "en" }));
    expect(headlines(watcher.result.warnings)).toEqual([
      expect.stringContaining('en.json: the catalogue of the fallback "en" does not exist.'),
    ]);
    const after = async (files) => (await (await watcher.edit(files)).run()).default[0].a();
    expect(await after({ "en.json": '{ "a": "one" }' })).toBe("one");
    expect((await watcher.edit({ "en.json": "{" })).errors).toHaveLength(1);
    expect(await after({ "en.json": '{ "a": "two" }' })).toBe("two");
    expect(await after({ "de.yml": "a: zwei" })).toBe("zwei");
    expect(watcher.result.warnings).toEqual([]);
    expect(await after({ "de.yml": null })).toBe("two");
    await watcher.close();
  });
});
