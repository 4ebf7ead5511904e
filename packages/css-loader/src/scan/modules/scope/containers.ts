import { walkValue } from "../value-walk.ts";
import { readName, readNames, referring, type KindReader } from "./site.ts";

const KEYWORDS = ["and", "not", "or"];
const TYPES = ["normal", "size", "inline-size", "scroll-state", "anchored"];

export const containers: KindReader = {
  atRule(site, name, prelude) {
    if (name === "container") readNames(referring(site), prelude, KEYWORDS);
  },
  declaration(site, property, value) {
    if (property !== "container" && property !== "container-name") return;
    // container: card / inline-size
    let afterSlash = false;
    walkValue(site.tokens, value, (index) => {
      afterSlash ||= site.tokens.text(index) === "/";
      return readName(site, index, afterSlash ? TYPES : KEYWORDS);
    });
  },
};
