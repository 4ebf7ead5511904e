import {
  jsonLiteral,
  objectLiteral,
  readsStringExportNames,
  runtimeRequest,
  stringLiteral,
} from "@loadwright/loader-kit";
import type { LoaderContext } from "@loadwright/loader-kit";
import type { Group } from "../catalogue.ts";
import type { Cases, Part } from "../icu/parts.ts";
import { shownStyleOf } from "../icu/plurals.ts";
import type { MergedEntry, MergedMessage } from "../merge.ts";
import { namedExports, variableOf } from "./exports.ts";

const runtime = runtimeRequest(new URL("runtime/format.js", import.meta.url));

/** Gives the variable that holds the result of a call into the runtime. Equal calls share one. */
type Share = (name: "numberFormat" | "dateFormat" | "plural" | "pluralAsShown", ...parameters: unknown[]) => string;

const isText = (part: Part): part is string => typeof part === "string";

/** A case with arguments is a function, because those of the other cases need not be given. */
function casesCode(cases: Cases, message: MergedMessage, share: Share): string {
  return objectLiteral(
    cases.map(([selector, parts]) => {
      const code = partsCode(parts, message, share);
      return [selector, parts.every(isText) ? code : `function () { return ${code}; }`];
    }),
  );
}

function partCode(part: Part, message: MergedMessage, share: Share): string {
  if (isText(part)) return stringLiteral(part);
  const { locale } = message;
  const value = `values[${stringLiteral(part.name)}]`;
  switch (part.type) {
    case "text":
      return value;
    case "number": {
      const format = share("numberFormat", locale, part.style.options, part.style.scale);
      return `${format}(${part.offset ? `${value} - ${part.offset}` : value})`;
    }
    case "date":
      return `${share("dateFormat", locale, part.options)}(${value})`;
    case "select":
      return `runtime.select(${value}, ${casesCode(part.cases, message, share)})`;
    case "plural": {
      const shown = shownStyleOf(part, message.parts);
      const choose = shown
        ? share("pluralAsShown", locale, part.rules, shown.options, shown.scale)
        : share("plural", locale, { type: part.rules });
      return `${choose}(${value}, ${part.offset}, ${casesCode(part.cases, message, share)})`;
    }
  }
}

function partsCode(parts: readonly Part[], message: MergedMessage, share: Share): string {
  if (parts.every(isText)) return stringLiteral(parts.join(""));
  return `"".concat(${parts.map((part) => partCode(part, message, share)).join(", ")})`;
}

function entryCode(entry: MergedEntry, share: Share): string {
  if (entry.type === "message") {
    const { parts } = entry;
    return `function (${parts.every(isText) ? "" : "values"}) { return ${partsCode(parts, entry, share)}; }`;
  }
  const members = [...entry.entries].map(([key, inner]) => [key, entryCode(inner, share)] as const);
  return entry.type === "list" ? `[${members.map(([, code]) => code).join(", ")}]` : objectLiteral(members);
}

/** Each top-level key is a variable of its own, with no side effect, so that a minifier can drop it. */
export function generateModule(loader: LoaderContext, { entries }: Group<MergedMessage>): string {
  const shared = new Map<string, string>();
  const share: Share = (name, ...parameters) => {
    const given = parameters.filter((parameter) => parameter !== undefined);
    const call = `runtime.${name}(${given.map(jsonLiteral).join(", ")})`;
    if (!shared.has(call)) shared.set(call, `format${shared.size}`);
    return shared.get(call)!;
  };
  const messages = [...entries.values()].map(
    (entry, index) => `var ${variableOf(index)} = ${entryCode(entry, share)};\n`,
  );
  const keys = [...entries.keys()];
  return [
    `import * as runtime from ${runtime(loader)};\n`,
    [...shared].map(([call, variable]) => `var ${variable} = /* #__PURE__ */ ${call};\n`).join(""),
    messages.join(""),
    namedExports(keys, readsStringExportNames(loader)),
    `export default ${objectLiteral(keys.map((key, index) => [key, variableOf(index)]))};\n`,
  ].join("");
}
