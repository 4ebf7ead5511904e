import type { Group, Message } from "./catalogue.ts";
import { examplesOfCategories, lackingCategories, pluralsIn } from "./icu/plurals.ts";
import type { Finding } from "./report.ts";

function* messagesIn({ entries }: Group, prefix = ""): Generator<[key: string, message: Message]> {
  for (const [key, entry] of entries) {
    if (entry.type === "message") yield [prefix + key, entry];
    else if (entry.type !== "blank") yield* messagesIn(entry, `${prefix}${key}.`);
  }
}

/** The plurals of a catalogue that give the wrong word for some everyday number. */
export function checkPlurals(own: Group): Finding[] {
  const { locale } = own.catalogue;
  const hasRules = Intl.PluralRules.supportedLocalesOf(locale).length > 0;
  const examples: Partial<Record<Intl.PluralRuleType, Map<string, number[]>>> = {};

  function faultOf({ parts }: Message): string | undefined {
    for (const plural of pluralsIn(parts)) {
      if (hasRules) {
        const lacking = lackingCategories(
          plural,
          (examples[plural.rules] ??= examplesOfCategories(locale, plural.rules)),
        );
        const list = lacking.map(([category, number]) => `"${category}" (as for ${number})`).join(" and ");
        if (list) return `lacks ${list}, which the locale "${locale}" needs. Add each case, or "other" is shown.`;
      } else if (plural.cases.some(([selector]) => selector !== "other" && !selector.startsWith("="))) {
        return `would follow the reader's language, because Intl has no rules for "${locale}". Use exact cases such as =1.`;
      }
    }
    return undefined;
  }

  return [...messagesIn(own)].flatMap(([key, message]) => {
    const fault = faultOf(message);
    return fault ? [{ at: message, reason: `The plural in "${key}" ${fault}` }] : [];
  });
}
