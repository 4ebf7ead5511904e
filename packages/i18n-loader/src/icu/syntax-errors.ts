import type { Location } from "@formatjs/icu-messageformat-parser";
import { isStackOverflow, messageOf, TextError } from "@loadwright/loader-kit";
import { MAX_DEPTH } from "../limits.ts";

const LITERAL_BRACE = "For a brace that is text, write '{'.";
const CASES = "cases are expected here, as in: one {…} other {…}";
const CASE_TEXT = 'a case is one word or "=" and a whole number, followed by its text in braces.';
const REPEATED_CASE = "this case is here a second time.";
const OFFSET = 'an offset is written as in "offset:1".';
const TYPES = "the type of an argument is number, date, time, plural, selectordinal or select.";

/** The parser gives only a code. */
const CAUSES = new Map(
  Object.entries({
    EXPECT_ARGUMENT_CLOSING_BRACE: `this "{" is not closed. ${LITERAL_BRACE}`,
    EMPTY_ARGUMENT: `this argument has no name. ${LITERAL_BRACE}`,
    MALFORMED_ARGUMENT: `an argument is one word in single braces, as in {name}. ${LITERAL_BRACE}`,
    EXPECT_ARGUMENT_TYPE: TYPES,
    INVALID_ARGUMENT_TYPE: TYPES,
    EXPECT_ARGUMENT_STYLE: "a style is expected after the comma.",
    UNCLOSED_QUOTE_IN_ARGUMENT_STYLE: "this apostrophe is not closed.",
    EXPECT_SELECT_ARGUMENT_OPTIONS: `a comma and ${CASES}`,
    EXPECT_PLURAL_ARGUMENT_OFFSET_VALUE: OFFSET,
    INVALID_PLURAL_ARGUMENT_OFFSET_VALUE: OFFSET,
    EXPECT_SELECT_ARGUMENT_SELECTOR: CASES,
    EXPECT_PLURAL_ARGUMENT_SELECTOR: CASES,
    EXPECT_SELECT_ARGUMENT_SELECTOR_FRAGMENT: "a case is one word, followed by its text in braces.",
    EXPECT_PLURAL_ARGUMENT_SELECTOR_FRAGMENT: CASE_TEXT,
    INVALID_PLURAL_ARGUMENT_SELECTOR: CASE_TEXT,
    DUPLICATE_PLURAL_ARGUMENT_SELECTOR: REPEATED_CASE,
    DUPLICATE_SELECT_ARGUMENT_SELECTOR: REPEATED_CASE,
    MISSING_OTHER_CLAUSE: 'the case "other" is missing. Add: other {…}',
  }),
);

export function nestsTooDeeply(offset: number): TextError {
  return new TextError(`plurals and selects nest deeper than ${MAX_DEPTH} levels. Split the message.`, offset);
}

export function describeSyntaxError(error: unknown, text: string): TextError {
  const message = messageOf(error);
  if (isStackOverflow(error)) return nestsTooDeeply(0);
  // A fault inside a skeleton comes without a place.
  const offset = (error as { location?: Location }).location?.start.offset ?? Math.max(0, text.indexOf("::"));
  return new TextError(CAUSES.get(message) ?? `a skeleton cannot be used: ${message}`, offset);
}
