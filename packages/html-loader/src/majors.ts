import { behaviourOfMajor } from "@loadwright/loader-kit";

export const behaviour = behaviourOfMajor(
  {
    /** The HTML stands in backticks where the output allows. */
    usesTemplateLiteral: true,
    /** `data:` URLs meet the user's rules, and `http:` URLs `experiments.buildHttp`. */
    bundlesAbsoluteUrls: true,
    /** URLs inside `<noscript>` are bundled when `sources` is no object. */
    readsNoscript: true,
  },
  {
    3: { usesTemplateLiteral: false, bundlesAbsoluteUrls: false, readsNoscript: false },
    4: { usesTemplateLiteral: false, bundlesAbsoluteUrls: false },
  },
);
