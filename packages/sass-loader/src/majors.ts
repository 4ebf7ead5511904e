import { behaviourOfMajor } from "@loadwright/loader-kit";

interface Behaviour {
  /** The API whose options `sassOptions` holds, unless `api` says otherwise. */
  api: "auto" | "legacy";
  warnRuleAsWarning: boolean;
  /** The packages to look for, the preferred one first. */
  implementations: [string, ...string[]];
}

const UP_TO_14: Partial<Behaviour> = { api: "legacy", implementations: ["sass", "node-sass", "sass-embedded"] };
const UP_TO_12: Partial<Behaviour> = { ...UP_TO_14, warnRuleAsWarning: false };

export const behaviour: Behaviour = behaviourOfMajor<Behaviour>(
  { api: "auto", warnRuleAsWarning: true, implementations: ["sass-embedded", "sass"] },
  {
    10: UP_TO_12,
    11: UP_TO_12,
    12: UP_TO_12,
    13: UP_TO_14,
    14: UP_TO_14,
    15: { api: "legacy", implementations: ["sass-embedded", "sass", "node-sass"] },
  },
);
