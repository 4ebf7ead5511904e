import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { headlines, modulesOf, OURS, project } from "./fixture.ts";

const textsOf = (group) =>
  Object.fromEntries(
    Object.entries(group).map(([key, value]) => [key, typeof value === "function" ? value() : textsOf(value)]),
  );

describe.each(bundlers(import.meta.url))("$name", ({ build }) => {
  it("reads files as editors save them", async () => {
    const [json, yaml] = ['{\n  "a": "Grüße"\n}\n', "a: Grüße\n"];
    const saved = [
      ["json", `\ufeff${json}`],
      ["json", Buffer.from(`\ufeff${json}`, "utf16le")],
      ["json", json.replaceAll("\n", "\r\n")],
      ["json", '// note\n{ /* note */ "a": "Gr\\u00fcße", }'],
      ["yml", Buffer.from(`\ufeff${yaml}`, "utf16le").swap16()],
      ["yaml", "# note\ra: Grüße\r"],
      ["yaml", `%YAML 1.1\n---\n${yaml}...\n`],
      ["yaml", "a: >-\r\n  Grüße\r\n"],
      ["yaml", `de:\n  ${yaml}`],
    ];
    const files = Object.fromEntries(saved.map(([extension, content], index) => [`${index}.de.${extension}`, content]));
    const modules = await modulesOf(build(project({ ...files, "fr.json": "", "fr.yaml": "# later\n" })));
    expect(modules.map((module) => textsOf(module.default))).toEqual([...saved.map(() => ({ a: "Grüße" })), {}, {}]);
  });

  it("reads another encoding, in a fallback too", async () => {
    const files = { "uk.yaml": "", "ru.yaml": Buffer.from("a: \xc4\xe0", "latin1") };
    const [uk] = await modulesOf(
      build(project(files, { encoding: "windows-1251", fallback: "ru", onMissing: "ignore" })),
    );
    expect(uk.a()).toBe("Да");
  });

  it("takes values that are not strings as they are written, and follows anchors", async () => {
    const yaml = `no: no\n404: 007\nversion: 1.10\nday: 2024-01-15\nword: "null"
base: &base\n  ok: &ok OK\n  cancel: Cancel\nagain: *ok\ndialog:\n  cancel: Close\n  <<: *base\n`;
    const [fromYaml, fromJson] = await modulesOf(
      build(project({ "en.yaml": yaml, "en.json": '{ "a": 1.50, "b": true }' })),
    );
    expect(textsOf(fromYaml.default)).toEqual({
      no: "no",
      404: "007",
      version: "1.10",
      day: "2024-01-15",
      word: "null",
      base: { ok: "OK", cancel: "Cancel" },
      again: "OK",
      dialog: { ok: "OK", cancel: "Close" },
    });
    expect(textsOf(fromJson.default)).toEqual({ a: "1.50", b: "true" });
  });

  it("reports a faulty file at its place", async () => {
    const laughs = Array.from({ length: 30 }, (_, n) => `k${n + 1}: &k${n + 1} [*k${n}, *k${n}]`);
    const cases = [
      ["json", '{\n  "a": "x"\n  "b": "y"\n}', ":3:3: This is not valid JSON: a comma is missing"],
      ["json", "{ “a”: 1 }", ":1:3: This is not valid JSON: keys and messages need straight double quotes"],
      ["json", '{\n  "a": "x",\n  "a": "y"\n}', ':3:3: The key "a" is here a second time.'],
      ["json", '{ "a": null }', ':1:3: "a" has no message.'],
      ["json", '["a"]', ":1:1: A catalogue maps keys to messages"],
      ["json", '{"a":'.repeat(60) + "1" + "}".repeat(60), "The keys nest deeper than 50 levels."],
      ["json", "[".repeat(100_000), "The keys nest deeper than 50 levels."],
      ["json", " ".repeat(4 * 2 ** 20 + 1), "is larger than 4 MB"],
      ["yaml", "a:\n  1: x\n  '1': y", ':3:3: The key "1" is here a second time.'],
      ["yaml", "a: x\nb: {name}", ":2:4: YAML reads this as a group"],
      ["yaml", "a: {name} is here", "needs quotes."],
      ["yaml", "a: !Important notice", ":1:4: This is not valid YAML"],
      ["yaml", "a:\n\tb: x", "Indent with spaces."],
      ["yaml", "a: x\n---\nb: y", ":2:1: A catalogue is one YAML document."],
      ["yaml", "]".repeat(600_001), "more than 600000 YAML tokens"],
      ["yaml", "a: *required", ":1:4: The alias *required has no anchor"],
      ["yaml", "a: &a\n  b: *a", ":2:6: The alias *a stands inside its own anchor"],
      ["yaml", "a: |\n  one\n  two {name\n", ':3:7: In the message "a": this "{" is not closed.'],
      ["yaml", `k0: &k0 x\n${laughs.join("\n")}`, "more than 50000 keys"],
      ["yaml", `a: ${"[".repeat(20_000)}${"]".repeat(20_000)}`, "The keys nest deeper than 50 levels."],
    ];
    const files = cases.map(([extension, content], index) => [`${index + 10}.en.${extension}`, content]);
    const { errors } = await build(project(Object.fromEntries(files)));
    const reports = files.map(([name]) => errors.find((error) => error.includes(name)));
    expect(reports).toEqual(cases.map(([, , expected]) => expect.stringContaining(expected)));
    expect(errors.join()).not.toMatch(/^\s+at /m);
  });

  describe("the locale", () => {
    const NUMBER = { n: "{n, number} {d, date, ::MMMM}" };
    const shown = (module) => module.n({ n: 0.5, d: Date.UTC(2024, 0, 15) });

    it("comes from the file's name", async () => {
      const expected = {
        "de.json": "0,5 Januar",
        "de_at.json": "0,5 Jänner",
        "app.de-AT.json": "0,5 Jänner",
        "messages_pt_BR.json": "0,5 janeiro",
        "fr/sms.json": "0,5 janvier",
        "fr/my-page.json": "0,5 janvier",
        "shop/de.json": "0,5 Januar",
        "fil.json": "0.5 Enero",
        "sr-Latn.json": "0,5 januar",
      };
      const files = Object.fromEntries(Object.keys(expected).map((name) => [name, NUMBER]));
      expect((await modulesOf(build(project(files)))).map(shown)).toEqual(Object.values(expected));
    });

    it.each([
      [{ "en/hr.json": "January" }],
      [{ "hr/en.json": "January", "hr/de.json": "Januar" }],
      [{ "de/hr.json": "Januar", "de/it.json": "Januar", "en/hr.json": "January", "en/it.json": "January" }],
      [{ "fr/id.json": "janvier", "fr/common.json": "janvier" }],
      [{ "pt-BR/it.json": "janeiro", "de/de-AT.json": "Jänner" }],
      [{ "en/admin/hr.json": "January", "fr/admin/hr.json": "janvier", "en/admin/users.json": "January" }],
      [{ "it/locales/de.json": "Januar", "en/locales/fr.json": "janvier", "en/locales/en.json": "January" }],
    ])("is told from a topic's name in %j", async (expected) => {
      const files = Object.fromEntries(Object.keys(expected).map((name) => [name, NUMBER]));
      const months = (await modulesOf(build(project(files)))).map((module) => shown(module).split(" ")[1]);
      expect(months).toEqual(Object.values(expected));
    });

    it("is reported where nothing settles it", async () => {
      expect(headlines((await build(project({ "de/hr.json": NUMBER }))).warnings)).toEqual([
        'de/hr.json: the locale could be "de" or "hr", and "de" is used. Set the "locale" option.',
      ]);
    });

    it("leads to the fallback of the same topic", async () => {
      const files = { "fr/hr.json": { a: "fr", b: "fr" }, "de/hr.json": { a: "de" }, "hr/hr.json": { a: "hr" } };
      const modules = await modulesOf(build(project(files, { fallback: "fr", onMissing: "ignore" })));
      expect(modules.map(({ a, b }) => `${a()} ${b()}`)).toEqual(["fr fr", "de fr", "hr fr"]);
    });

    it("may be a language that Intl has no data for", async () => {
      const messages = { hello: "Bonjou", days: "{n, plural, one {yon jou} other {# jou}}" };
      const result = await build(project({ "ht.json": messages }));
      expect((await result.run()).default[0].hello()).toBe("Bonjou");
      expect(headlines(result.warnings)).toEqual([expect.stringMatching(/"days".*Intl has no rules for "ht"/)]);
    });

    it.each(["pl", (file) => (file.endsWith("en.json") ? "pl" : "en")])("comes from the option %s", async (locale) => {
      expect((await modulesOf(build(project({ "en.json": NUMBER }, { locale })))).map(shown)).toEqual(["0,5 styczeń"]);
    });

    it("is not guessed from a word", async () => {
      const { errors } = await build(project({ "app.json": {}, "nav.json": {}, "sign-in.json": {} }));
      const fix = /the file's name has no locale\..*set the "locale" option/;
      expect(headlines(errors)).toEqual(Array(3).fill(expect.stringMatching(fix)));
    });

    it("gives the frames of a function that crashes", async () => {
      const { errors } = await build(project({ "en.json": {} }, { locale: (file) => file.nothing.here }));
      expect(errors).toEqual([
        expect.stringMatching(/en\.json: the "locale" function failed: TypeError[^]*at .*catalogues\.test/),
      ]);
    });
  });

  it.each([
    [{ fallbak: "en" }, 'Did you mean "fallback"?'],
    [{ fallback: "english" }, 'the option "fallback" must be language tag'],
    [{ timeZone: "Mars" }, 'the option "timeZone" must be time zone name'],
  ])("refuses the options %j", async (options, expected) => {
    expect((await build(project({ "en.json": {} }, options))).errors).toEqual([expect.stringContaining(expected)]);
  });

  it("says that a rule for JSON needs a type, which one for YAML does not", async () => {
    const { files } = project({ "en.json": {}, "de.yaml": "a: b" });
    const { errors } = await build({ files, rules: [{ test: /\.(json|yaml)$/, loader: OURS }] });
    expect(errors).toEqual([expect.stringMatching(/en\.json: .*Add type: "javascript\/auto" to the rule/)]);
  });
});
