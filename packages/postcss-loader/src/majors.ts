import { behaviourOfMajor } from "@loadwright/loader-kit";

/** Before 7, a config is data or CommonJS, and `.postcssrc` wins over `postcss.config.js`. */
const OLD_SEARCH = { configSearch: "rc-first", usersOwnConfig: false } as const;

interface Behaviour {
  /** Which names a config can have in a folder, and their order. */
  configSearch: "config-first" | "rc-first";
  /** Whether a search that finds nothing ends in the user's own settings folder. */
  usersOwnConfig: boolean;
}

export const behaviour: Behaviour = behaviourOfMajor<Behaviour>(
  { configSearch: "config-first", usersOwnConfig: true },
  { 4: OLD_SEARCH, 5: OLD_SEARCH, 6: OLD_SEARCH, 7: { usersOwnConfig: false } },
);
