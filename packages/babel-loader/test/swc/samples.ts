// For each plugin of preset-env, a module that uses its syntax and exports what can be observed of it.
const raw = String.raw;
const THROWN = "const thrown = (run) => { try { return run(); } catch (error) { return error.name; } };\n";

export const SAMPLES = {
  "arrow-functions": `
    function outer() { const inner = () => () => [this.a, arguments[0]]; return inner()(); }
    export default [outer.call({ a: 1 }, 2), [1, 2].map((n) => ({ n })), ((a, b) => a + b).length];`,
  "async-generator-functions": `
    const log = [];
    async function* count() { try { yield 1; yield Promise.resolve(2); yield* [3, 4]; } finally { log.push("closed"); } }
    const object = { base: 7, async *walk() { yield await this.base; } };
    export default (async () => {
      for await (const n of count()) { log.push(n); if (n === 3) break; }
      for await (const n of [Promise.resolve(5), 6]) log.push(n);
      for await (const n of object.walk()) log.push(n);
      return log;
    })();`,
  "async-to-generator": `
    class Base { name() { return "base"; } }
    class Child extends Base { async name(...rest) { return [super.name(), await rest.length, arguments.length]; } }
    async function fails({ a }) { return a; }
    async function tries() { try { await Promise.reject(new Error("no")); } catch (error) { return error.message; } finally { await 0; } }
    export default Promise.all([new Child().name(1, 2), fails().catch((error) => error.name), tries(), fails.name]);`,
  "block-scoped-functions": `
    let found; { function inner() { return 1; } found = inner(); } { function inner() { return 2; } found += inner(); }
    export default [found, typeof inner];`,
  "block-scoping": `
    const calls = [];
    outer: for (let i = 0; i < 4; i++) { let unset; for (const j of [0, 1]) { if (i === 1) continue outer; calls.push(() => [i, j, unset]); } unset = i; if (i === 2) break; }
    let a = 1; { let a = 2; calls.push(() => a); }
    function find(list) { for (let at = 0; at < list.length; at++) { const get = () => list[at]; if (get() > 1) return at; } }
    export default [calls.map((call) => call()), a, find([1, 2])];`,
  "class-static-block": `
    class A { static log = [1]; static { this.log.push(A.name); } static last = A.log.push(3); static { var own = 4; A.log.push(own); } }
    export default A.log;`,
  "class-properties": `
    class Base { set shadowed(value) { this.wasSet = value; } }
    let n = 0;
    class A extends Base { empty; shadowed = 1; ["k" + n++] = this.shadowed + 1; #own = 5; static of = () => this.name; static #count = 1; get = () => this.#own++ + A.#count; }
    const a = new A();
    export default [Object.keys(a), a.k0, a.get(), a.get(), A.of(), Object.keys(new A())];`,
  "private-methods": `${THROWN}
    class A { #v = 1; #twice() { return this.#v * 2; } get #half() { return this.#v / 2; } set #half(v) { this.#v = v * 2; } static #make() { return new A(); }
      static run(a = A.#make()) { a.#half += 2; return a.#twice(); } }
    export default [A.run(), thrown(() => A.run({}))];`,
  "private-property-in-object": `
    class A { #a; static #b() {} static has(o) { return [#a in o, #b in o]; } }
    export default [A.has(new A()), A.has({}), A.has(A)];`,
  classes: `${THROWN}
    class Base { constructor(a) { this.a = a; } get twice() { return this.a * 2; } static make() { return new this(2); } say() { return "base"; } }
    class Child extends Base { get twice() { return super.twice + 1; } say() { return super.say() + "!"; } static make() { return super.make(); } }
    class List extends Array { last() { return this[this.length - 1]; } }
    class Oops extends Error { constructor() { super("oops"); } }
    const list = new List(); list.push(4);
    export default [Child.make().twice, new Child().say(), Child.name, list.last(), list.length, new Oops() instanceof Oops, new Oops().message, Object.keys(Base.prototype).includes("say"), thrown(() => Base())];`,
  "computed-properties": `
    let n = 0;
    const object = { first: 0, ["a" + n++]: n, ["b" + n++]: 0, ["c" + n]() { return 3; }, ["__proto__"]: 4 };
    export default [Object.keys(object), object.a0, object.b1, object.c2()];`,
  destructuring: `${THROWN}
    const [a, , b = 5, ...rest] = new Set([1, 2, undefined, 4, 6]);
    const { c: { d = a } = {}, ["e" + 1]: e, length } = { e1: 2, length: 3 };
    let x = 1, y = 2; [x, y] = [y, x];
    function take({ p, q: [r] = "rs" }, [s] = [9]) { return [p, r, s]; }
    export default [a, b, rest, d, e, length, x, y, take({ p: 1 }), thrown(() => { const {} = null; })];`,
  "duplicate-keys": `export default { a: 1, b: 2, a: 3, "b": 4 };`,
  "exponentiation-operator": `
    let reads = 0; const box = { v: 3 }; const get = () => (reads++, box);
    get().v **= 2;
    export default [2 ** 3 ** 2, (-2) ** 2, box.v, reads];`,
  "export-namespace-from": 'export * as all from "./one.mjs"; export default 1;',
  "for-of": `${THROWN}
    const log = [];
    const endless = { [Symbol.iterator]: () => ({ next: () => ({ value: 1 }), return: () => (log.push("closed"), {}) }) };
    for (const one of endless) { log.push(one); break; }
    for (const [key, value] of new Map([["a", 1]])) log.push(key, value);
    for (var letter of "a😀") log.push(letter);
    export default [log, thrown(() => { for (const one of 5) log.push(one); })];`,
  "function-name": `
    const plain = function () {}; let arrow = () => {}; const object = { member: function () {} };
    export default [plain.name, arrow.name, object.member.name];`,
  "logical-assignment-operators": `
    let sets = 0; const box = { a: null, b: 0, c: 1, get d() { return 1; }, set d(_) { sets++; } };
    box.a ??= 1; box.b ||= 2; box.c &&= 3; box.d ||= 4;
    export default [box.a, box.b, box.c, sets];`,
  "new-target": `
    function Made() { this.by = new.target === Made; } function called() { return new.target === undefined; }
    class A { constructor() { this.name = new.target.name; } } class B extends A {}
    export default [new Made().by, called(), new B().name];`,
  "nullish-coalescing-operator": `
    let calls = 0; const next = () => (calls++, null);
    export default [0 ?? 1, "" ?? 1, next() ?? undefined ?? 2, calls, ((a = null ?? 3) => a)()];`,
  "numeric-separator": "export default [1_000, 0xf_f, 1_0.0_1];",
  "object-rest-spread": `
    const mark = Symbol("mark"); let n = 0;
    const { a, ["b" + n++]: b, ...rest } = { a: 1, b0: 2, c: 3, [mark]: 4 };
    const merged = { z: 0, ...rest, ...null, ..."hi" };
    const pick = ({ x, ...others }) => [x, others];
    export default [a, b, Object.keys(rest), rest[mark], Object.keys(merged), pick({ x: 1, y: 2 }), n];`,
  "object-super": `
    const object = { say() { return super.say() + this.end; }, end: "!" };
    Object.setPrototypeOf(object, { say: () => "base" });
    export default object.say();`,
  "optional-catch-binding": "let found; try { null.a; } catch { found = 1; } export default found;",
  "optional-chaining": `
    const object = { a: { b() { return this.c; }, c: 1 }, gone: { x: 1 } }; const none = null;
    export default [object?.a.b(), object.a.b?.(), none?.a.b.c, object.x?.[0], delete object?.gone.x, object.gone];`,
  parameters: `
    function all(a, b = a + 1, ...rest) { return [a, b, rest, arguments.length]; }
    export default [all(1), all(1, undefined, 3, 4), all.length, ((...rest) => rest)(1)];`,
  regenerator: `
    function* talk(first) { const log = [first]; try { log.push(yield 1); yield* [2, 3]; } catch (error) { log.push(error); } finally { yield log; } }
    function* walk() { for (const key in { a: 1, b: 2 }) { switch (key) { case "a": yield key; continue; default: yield (yield key) + 1; } } }
    const one = talk(0);
    export default [one.next(), one.next("x"), one.throw === undefined, one.return(9), one.next(), Array.from(walk()).map(String)];`,
  "shorthand-properties": "const a = 1; export default [{ a, b() { return a; } }.b(), { a }];",
  spread: `
    const box = { base: 1, sum(...all) { return all.reduce((a, b) => a + b, this.base); } };
    export default [[0, ...new Set([1, 2]), ..."a😀", ...[, 1]], box.sum(...[1, 2], 3), new Date(...[2020, 1, 2]).getMonth()];`,
  "sticky-regex":
    "const pattern = /a/y; pattern.lastIndex = 1; export default [pattern.test('ba'), pattern.test('ba')];",
  "template-literals": `
    const seen = new Set(); const tag = (parts, ...values) => (seen.add(parts), [[...parts], [...parts.raw], values]);
    const call = () => tag\`a\\n\${1}b\`; call();
    export default [\`\${{ toString: () => "text", valueOf: () => "value" }}-\${1}\${2}\`, call(), seen.size];`,
  "typeof-symbol": "const kind = (value) => typeof value; export default [kind(Symbol()), kind(null), typeof missing];",
  literals: raw`export default [0b11, 0o17, "\u{1F600}"];`,
  "dotall-regex": raw`export default /a.b/s.test("a\nb");`,
  "unicode-regex": raw`export default /^.$/u.test("😀");`,
  "unicode-sets-regex": raw`export default ["a", "b"].map((one) => /[[a-c]--b]/v.test(one));`,
  "unicode-property-regex": raw`export default /\p{Script=Greek}/u.test("α");`,
  "named-capturing-groups-regex": raw`export default [/(?<year>\d{4})/.exec("in 2020").groups.year, "ab".replace(/(?<x>a)/, "$<x>!")];`,
  "duplicate-named-capturing-groups-regex": raw`export default /(?<n>a)|(?<n>b)/.exec("b").groups.n;`,
  "regexp-modifiers": raw`export default ["Ab", "AB"].map((one) => /(?i:a)b/.test(one));`,
  "json-strings": `export default "a\u2028b";`,
  "unicode-escapes": raw`const \u{61}b = "\u{1F600}"; export default ab;`,
  "member-expression-literals": "export default { default: 1 }.default;",
  "property-literals": "export default { catch: 1 };",
  "reserved-words": "var abstract = 1; export default abstract;",
  "explicit-resource-management": `
    const log = []; const dispose = Symbol.dispose ?? Symbol.for("Symbol.dispose");
    { using one = { [dispose]: () => log.push("closed") }; log.push("open"); }
    export default log;`,
};

/** Syntax that Node 20 cannot run as it is. */
export const NEEDS_LOWERING = [
  "duplicate-named-capturing-groups-regex",
  "regexp-modifiers",
  "explicit-resource-management",
];

/** Code that SWC lowers wrongly, by the reason that the report gives. */
export const PITFALLS = {
  "a private name in an optional chain":
    "class A { #a = { b: 1 }; static of = (o) => o?.#a.b; } export default [A.of(), A.of(new A())];",
  "a call of an optional chain in brackets": "const o = { a: 1, b() { return this.a; } }; export default (o?.b)();",
  "a getter or setter beside a computed key": "let n = 0; export default [{ get [n++]() { return 1; } }[0], n];",
  "`super` in an object": `
    const all = []; for (const n of [0, 1]) all.push({ __proto__: { n }, get() { return super.n; } });
    export default all.map((one) => one.get());`,
  "a nameless class with static members": "const Named = class { static a = 1; }; export default Named.name;",
  "a class whose name is assigned again": `
    class Card { static own = () => Card; } const plain = Card; Card = { wraps: Card };
    export default plain.own() === plain;`,
  "`this`, `arguments`, `yield` or `await` in the computed key of a class": `
    const maker = { key: "run", make() { return class { [this.key]() { return 1; } }; } };
    export default new (maker.make())().run();`,
  "a `var` beside a closure in a loop that waits": `
    async function last() { do { const n = await 1; var get = () => n; } while (false); return get(); }
    export default last();`,
  "`finally` in an async generator": `
    async function* one() { try { yield 1; } finally { await 0; await 0; yield 2; } }
    const walk = one(); export default walk.next().then(() => walk.return(3));`,
  "a `var` with a name that a parameter's default uses": `
    function set(n, change = () => { n = 2; }) { var n = 3; change(); return n; }
    export default set(1);`,
};
