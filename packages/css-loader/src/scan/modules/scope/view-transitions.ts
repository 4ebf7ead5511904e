import { readNames, referring, type KindReader } from "./site.ts";

/** `root` is the browser's own name for the page. */
const NAME_KEYWORDS = ["auto", "match-element", "root"];
const GROUP_KEYWORDS = ["normal", "contain", "nearest"];

/** The names in `::view-transition-old()` and its kin are read with the selectors. */
export const viewTransitions: KindReader = {
  declaration(site, property, value) {
    if (property === "view-transition-name") readNames(site, value, NAME_KEYWORDS);
    else if (property === "view-transition-group") readNames(referring(site), value, GROUP_KEYWORDS);
  },
};
