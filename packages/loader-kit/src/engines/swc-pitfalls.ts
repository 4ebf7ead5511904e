// Code that SWC lowers wrongly. A loader gives a file that has some to its usual compiler.

export interface SwcPitfall {
  reason: string;
  /** It matters only if SWC runs one of these transforms. */
  features: string[];
  /** The first edition of the language for which SWC runs none of them. */
  year: number;
  /** These parse nothing. A file that lacks one of them cannot have the pitfall. */
  hints: Pick<RegExp, "test">[];
}

/** One pattern with a back reference would read the rest of the file again for each class. */
function assignsNameOfClass(source: string): boolean {
  const names = new Set(Array.from(source.matchAll(/\bclass\s+([\w$]+)/g), ([, name]) => name));
  const assignments = names.size > 0 ? [...source.matchAll(/(?<![\w$.])([\w$]+)\s*=(?![=>]|\s*class\b)/g)] : [];
  return assignments.some(([, name]) => names.has(name));
}

export const SWC_PITFALLS = {
  privateNameInChain: {
    reason: "a private name in an optional chain",
    features: ["transform-class-properties", "transform-private-methods"],
    year: 2022,
    hints: [/\?\.(?:[^;\n]|\n\s*[.?])*#/],
  },
  callOfChain: {
    reason: "a call of an optional chain in brackets",
    features: ["transform-optional-chaining"],
    year: 2020,
    hints: [/\?\./, /[\w$\]!>]\s*\)\s*[(`]/],
  },
  accessorBesideComputedKey: {
    reason: "a getter or setter beside a computed key",
    features: ["transform-computed-properties"],
    year: 2015,
    hints: [/\b[gs]et(?:\s*\[|\s+[\w$"']+\s*\()/, /[{,]\s*(?:[gs]et|async|\*|\s)*\[.*\]\s*[:(]/],
  },
  superInObject: {
    reason: "`super` in an object",
    features: ["transform-object-super"],
    year: 2015,
    hints: [/\bsuper\s*[.[]/, /setPrototypeOf|__proto__|^(?![^]*\bextends\b)/],
  },
  namelessClass: {
    reason: "a nameless class with static members",
    features: ["transform-class-properties", "transform-class-static-block", "transform-private-methods"],
    year: 2022,
    hints: [/[=:]\s*class\s*(?:\{|extends\b)/, /\bstatic\b/],
  },
  reassignedClass: {
    reason: "a class whose name is assigned again",
    features: ["transform-class-properties", "transform-class-static-block", "transform-private-methods"],
    year: 2022,
    hints: [/\bstatic\b|#[\w$]+\s*\(/, { test: assignsNameOfClass }],
  },
  contextInClassKey: {
    reason: "`this`, `arguments`, `yield` or `await` in the computed key of a class",
    features: ["transform-classes"],
    year: 2015,
    hints: [/\bclass\b/, /(?:^|[;{}*]|\b(?:static|async|[gs]et))[ \t]*\[[^\]\n]*\b(?:this|arguments|yield|await)\b/m],
  },
  varInWaitingLoop: {
    reason: "a `var` beside a closure in a loop that waits",
    features: ["transform-block-scoping"],
    year: 2015,
    hints: [/\b(?:await|yield)\b/, /\bvar\b/, /\b(?:let|const)\b/, /\b(?:for|while)\b/],
  },
  finallyInAsyncGenerator: {
    reason: "`finally` in an async generator",
    features: ["transform-async-generator-functions"],
    year: 2018,
    hints: [/\basync\s*(?:function\s*)?\*/, /\bfinally\b/],
  },
  varBesideDefault: {
    reason: "a `var` with a name that a parameter's default uses",
    features: ["transform-parameters"],
    year: 2015,
    hints: [/\bvar\b/, /[(,{]\s*[\w$]+\s*=[^=>;][^;\n]*\)\s*(?:\{|=>)/],
  },
} satisfies Record<string, SwcPitfall>;

/** SWC moves such a comment to where the bundlers do not look for it. */
export const TRAILING_MAGIC_COMMENT: RegExp = /webpack[A-Z]\w*\s*:.*\*\/\s*\)/;
