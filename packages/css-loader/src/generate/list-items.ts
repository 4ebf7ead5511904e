import { jsonLiteral, stringLiteral } from "@loadwright/loader-kit";
import { behaviour } from "../majors.ts";
import type { Conditions } from "../scan/imports.ts";
import type { CompiledSheet } from "./compiled-sheet.ts";

/** A list of arguments or elements, without the undefined ones at its end. */
export function listed(expressions: readonly (string | undefined)[]): string {
  const given = expressions.slice(0, expressions.findLastIndex((one) => one !== undefined) + 1);
  return given.map((one) => one ?? "undefined").join(", ");
}

const literal = (text: string | undefined): string | undefined => (text === undefined ? text : stringLiteral(text));

/** The item that holds the sheet's own text. Its placeholders must be bound. */
export function ownItem(id: string, { css, map, placeholders }: CompiledSheet): string {
  return `[${id}, ${placeholders.expressionFor(css)}, ""${map ? `, ${jsonLiteral(map)}` : ""}]`;
}

/** An item for CSS that must have a place of its own. */
export function separateItem(id: string, { css, media, supports, layer }: Conditions & { css: string }): string {
  return `[${listed([id, stringLiteral(css), literal(media), undefined, literal(supports), literal(layer)])}]`;
}

/** Expressions for the conditions of an `@import`, in the order of the runtime's `withConditions`. */
export function conditionArguments({ media, supports, layer }: Conditions): (string | undefined)[] {
  const joinsMedia = media && behaviour.conditionsAreMedia ? "true" : undefined;
  return [literal(media), literal(supports), literal(layer), joinsMedia];
}
