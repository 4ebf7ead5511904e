import { bundlers } from "@loadwright/loader-test";
import { describe, expect, it } from "vitest";
import { headlines, modulesOf, project } from "./fixture.ts";

const WHEN = Date.UTC(2024, 0, 15, 14, 5);

describe.each(bundlers(import.meta.url))("$name", ({ build }) => {
  it("chooses Polish and Arabic plurals", async () => {
    const [pl, ar] = await modulesOf(
      build(
        project({
          "pl.json": { files: "{n, plural, one {# plik} few {# pliki} many {# plików} other {# pliku}}" },
          "ar.yaml":
            'books: "{n, plural, zero {لا كتب} one {كتاب} two {كتابان} few {كتب} many {كتابًا} other {من الكتب}}"',
        }),
      ),
    );
    const polish = ["0 plików", "1 plik", "2 pliki", "5 plików", "12 plików", "22 pliki", "1,5 pliku"];
    expect([0, 1, 2, 5, 12, 22, 1.5].map((n) => pl.files({ n }))).toEqual(polish);
    const arabic = ["لا كتب", "كتاب", "كتابان", "كتب", "كتابًا", "من الكتب", "كتب"];
    expect([0, 1, 2, 3, 11, 100, 103].map((n) => ar.books({ n }))).toEqual(arabic);
  });

  it("has arguments, select, ordinals, offsets and nested keys", async () => {
    const catalogue = {
      sum: "{a}{b}",
      cart: { empty: "Empty", row: { title: "{0} for {name}" } },
      who: "{g, select, female {She} __proto__ {It} other {They, on {day, date}}}",
      place: "{n, selectordinal, one {#st} two {#nd} few {#rd} other {#th}}",
      guests: "{n, plural, offset:1 =0 {nobody} =1 {{host}} one {{host} and # other} other {{host} and # others}}",
      days: ["Mon", "Day {n}"],
    };
    const [en] = await modulesOf(build(project({ "en.json": catalogue }, { timeZone: "UTC" })));
    expect(en.sum({ a: 1, b: 2 })).toBe("12");
    expect([en.cart.empty(), en.default.cart.row.title({ 0: "Tea", name: "Ana" })]).toEqual(["Empty", "Tea for Ana"]);
    expect([en.who({ g: "female", day: NaN }), en.who({ g: "__proto__" })]).toEqual(["She", "It"]);
    expect(en.who({ g: "constructor", day: WHEN })).toBe("They, on Jan 15, 2024");
    expect([1, 2, 3, 11, 21].map((n) => en.place({ n }))).toEqual(["1st", "2nd", "3rd", "11th", "21st"]);
    const guests = ["nobody", "Bo", "Bo and 1 other", "Bo and 1,000 others"];
    expect([0, 1, 2, 1001].map((n) => en.guests({ n, host: "Bo" }))).toEqual(guests);
    expect(en.days.map((day) => day({ n: 2 }))).toEqual(["Mon", "Day 2"]);
  });

  it("formats numbers and dates by Intl", async () => {
    const cases = [
      ["{v, number}", 1234.5, "1.234,5"],
      ["{v, number, integer}", 1234.6, "1.235"],
      ["{v, number, percent}", 0.25, "25 %"],
      ["{v, number, ::percent}", 0.25, "25 %"],
      ["{v, number, ::%x100}", 0.25, "25 %"],
      ["{v, number, currency}", 5, "5,00 €"],
      ["{v, number, ::currency/USD scale/0.01}", 250, "2,50 $"],
      ["{v, number, ::currency/USD unit-width-iso-code}", 2, "2,00 USD"],
      ["{v, number, ::.00 group-off}", 1234, "1234,00"],
      ["{v, number, ::compact-long}", 2e6, "2 Millionen"],
      ["{v, number, ::unit/kilometer}", 3, "3 km"],
      ["{v, date, long}", new Date(WHEN), "15. Januar 2024"],
      ["{v, date, short}", "2024-01-15T14:05Z", "15.01.24"],
      ["{v, time, short}", WHEN, "23:05"],
      ["{v, date, ::MMMMd}", WHEN, "15. Januar"],
      ["{v, time, ::jmm}", WHEN, "23:05"],
    ];
    const catalogue = { all: cases.map(([message]) => message) };
    const [de] = await modulesOf(build(project({ "de.json": catalogue }, { currency: "EUR", timeZone: "Asia/Tokyo" })));
    const shown = cases.map(([, v], index) => de.all[index]({ v }).replace(/\s/g, " "));
    expect(shown).toEqual(cases.map(([, , expected]) => expected));
  });

  it("keeps text as text", async () => {
    const texts = ['"\\`${1', "</script><!--\u2028", "l'<b>ami</b>", "it's # 1", "", "😀\n"];
    const catalogue = { plain: texts.map((text) => text.replace("{", "'{'")), quoted: "'{name}' and ''{name}''" };
    const building = build(project({ "fr.json": catalogue }));
    const [fr] = await modulesOf(building);
    expect(fr.plain.map((message) => message())).toEqual(texts);
    expect(fr.quoted({ name: "x" })).toBe("{name} and 'x'");
    expect((await building).text("main.js")).not.toContain("</script>");
  });

  it("keeps the placeholders after an apostrophe that is no quotation", async () => {
    const cases = [
      ["Retour à l'{a} dans {n} jours", "Retour à l'A dans 2 jours"],
      ["l'{a} et l'{a}, c'est {n}", "l'A et l'A, c'est 2"],
      ["dell'{n, number} e '{'", "dell'2 e {"],
      ["Saison '{n}", "Saison '2"],
      ["{a, select, A {l'} B {d'} other {le }}{a}", "l'A"],
      ["{n, plural, one {d'# an} other {d'# ans, n'#'}}", "d'2 ans, n#"],
      ["l''{a} '{a}' begin'{a}' '{a} et {n}' n'#1 '{ x", "l'A {a} begin{a} {a} et {n} n'#1 { x"],
    ];
    const [fr] = await modulesOf(build(project({ "fr.json": { all: cases.map(([message]) => message) } })));
    expect(fr.all.map((message) => message({ a: "A", n: 2 }))).toEqual(cases.map(([, expected]) => expected));
  });

  it("makes a plural agree with the digits that are shown", async () => {
    const days = (style) => `{n, plural, one {{n, number, ${style}} day} other {{n, number, ${style}} days}}`;
    const cases = [
      [days("integer"), 1.2, "1 day"],
      [days("integer"), 1.6, "2 days"],
      [days("integer"), 1001, "1,001 days"],
      [days("::.0"), 1, "1.0 days"],
      [days("::.#"), 0.98, "1 day"],
      [days("::precision-integer rounding-mode-floor"), 1.9, "1 day"],
      [days("::scale/0.01"), 100, "1 day"],
      [days("::compact-short"), 1000, "1K days"],
      ["{n, number, integer} {n, plural, one {day} other {days}}", 0.7, "1 day"],
      ["{n, plural, =1 {a day} other {{n, number, integer} days}}", 1.2, "a day"],
      ["{n, plural, one {# day} other {# days}} ({n, number, integer})", 1.2, "1.2 days (1)"],
    ];
    const [en] = await modulesOf(build(project({ "en.json": { all: cases.map(([message]) => message) } })));
    expect(cases.map(([, n], index) => en.all[index]({ n }))).toEqual(cases.map(([, , expected]) => expected));
  });

  it("reports a plural that lacks a case for small numbers", async () => {
    const catalogues = {
      "pl.json": { pets: { cats: "{n, plural, one {# kot} other {# kota}}" }, any: "{n, plural, other {Koty: #}}" },
      "fr.json": { a: "{n, plural, one {# chat} other {# chats}}", b: "{n, plural, =1 {un chat} other {# chats}}" },
      "en.json": { place: "{n, selectordinal, one {#st} two {#nd} other {#th}}" },
    };
    expect(headlines((await build(project(catalogues))).warnings)).toEqual([
      expect.stringContaining('en.json:2:3: The plural in "place" lacks "few" (as for 3)'),
      expect.stringContaining('pl.json:3:5: The plural in "pets.cats" lacks "many" (as for 0) and "few" (as for 2)'),
    ]);
    expect((await build(project(catalogues, { onMissingPlural: "ignore" }))).warnings).toEqual([]);
  });

  it("reports each faulty message at its place", async () => {
    const deep = "{a, select, other {".repeat(51) + "}}".repeat(51);
    const cases = [
      ["Hi {name", ':2:12: In the message "m": this "{" is not closed.'],
      ['\n"{{name}}"', ':2:13: In the message "m": an argument is one word in single braces'],
      ["{n, plural, one {a}}", ':2:28: In the message "m": the case "other" is missing.'],
      ["{n, plural, ones {a} other {b}}", ':2:26: In the message "m": "ones" is no plural case.'],
      ["{n, money}", ':2:13: In the message "m": the type of an argument is number'],
      ["{n, number, money}", ':2:9: In the message "m": "money" is no number style.'],
      ["{n, number, currency}", 'Write "::currency/EUR", or set the "currency" option.'],
      ["{n, number, ::persent}", '"persent" is no part of a number skeleton'],
      ["{n, number, ::currency/EURO}", "Intl refuses this number skeleton"],
      ["{d, date, dd.MM.yyyy}", '"dd.MM.yyyy" is no date style.'],
      ["{d, date, ::QQQ}", "a skeleton cannot be used: `q/Q` (quarter)"],
      [deep, "plurals and selects nest deeper than 50 levels"],
      ["{a, select, other {".repeat(4900), "plurals and selects nest deeper than 50 levels"],
      ["{a}".repeat(10_001), "more than 10000 placeholders in this message"],
    ];
    const files = cases.map(([m], index) => [`${index + 10}.en.json`, { m }]);
    const { errors } = await build(project(Object.fromEntries(files)));
    expect(headlines(errors)).toEqual(cases.map(([, expected]) => expect.stringContaining(expected)));
    expect(errors.join()).not.toMatch(/^\s+at /m);
  });
});
