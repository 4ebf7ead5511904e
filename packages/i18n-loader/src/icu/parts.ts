export interface NumberStyle {
  options: Intl.NumberFormatOptions;
  /** The value is multiplied by this first. */
  scale?: number | undefined;
}

export type Cases = [selector: string, parts: Part[]][];

/** A piece of a message, with its style worked out for `Intl`. */
export type Part =
  | string
  | { type: "text"; name: string }
  | { type: "number"; name: string; style: NumberStyle; offset?: number }
  | { type: "date"; name: string; options: Intl.DateTimeFormatOptions }
  | { type: "select"; name: string; cases: Cases }
  | { type: "plural"; name: string; cases: Cases; offset: number; rules: Intl.PluralRuleType };
