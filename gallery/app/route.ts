// The reader's place lives in the URL: #/<example>/<bundler>/<variant>?file=…&step=…, or #/docs/<page>?at=<heading>.
import { useEffect, useState } from "preact/hooks";
import { BUNDLERS, pathOf, type Bundler, type Doc, type Example, type Selection } from "./api.ts";

const DOCS = "docs";

/** Steps count from 1, as the page shows them. */
export interface ChainPlace {
  file?: string;
  step?: number;
}

export type Route = { unknown?: string } & (
  | { doc: Doc; heading: string | undefined }
  | { example: Example; selection: Selection; place: ChainPlace }
);

export function hashOf(selection: Selection, { file, step }: ChainPlace = {}): string {
  const query = new URLSearchParams({ ...(file && { file }), ...(step && { step: String(step) }) }).toString();
  return `#/${pathOf(selection)}${query && `?${query.replaceAll("%2F", "/")}`}`;
}

export const hashOfExample = ({ id, variants }: Example, bundler: Bundler): string =>
  hashOf({ example: id, bundler, variant: variants[0].id });

export const hashOfDoc = (id: string, heading?: string): string => `#/${DOCS}/${id}${heading ? `?at=${heading}` : ""}`;

export function useHash(): string {
  const [hash, setHash] = useState(location.hash);
  useEffect(() => {
    const update = (): void => setHash(location.hash);
    addEventListener("hashchange", update);
    update();
    return () => removeEventListener("hashchange", update);
  }, []);
  return hash;
}

/** What the hash leaves out or gets wrong takes its default. `unknown` names the first part that was wrong. */
export function routeOf(hash: string, examples: Example[], docs: Doc[]): Route | undefined {
  const [path = "", search] = hash.split("?");
  const query = new URLSearchParams(search);
  const [, exampleId, ...rest] = path.split("/");
  if (exampleId === DOCS && docs[0]) {
    const id = rest.join("/");
    const doc = docs.find((one) => one.id === id);
    return {
      doc: doc ?? docs[0],
      heading: query.get("at") ?? undefined,
      unknown: doc || !id ? undefined : `page "${id}"`,
    };
  }

  const [bundlerId, variantId] = rest;
  const named = examples.find(({ id }) => encodeURIComponent(id) === exampleId);
  const example = named ?? examples[0];
  if (!example) return undefined;
  const bundler = Object.keys(BUNDLERS).find((id) => id === bundlerId) as Bundler | undefined;
  const variant = example.variants.find(({ id }) => encodeURIComponent(id) === variantId);
  const parts = [
    ["example", exampleId, named],
    ["bundler", bundlerId, bundler],
    ["variant", variantId, variant],
  ] as const;
  const wrong = parts.find(([, written, found]) => written && !found);
  return {
    example,
    selection: { example: example.id, bundler: bundler ?? "webpack", variant: (variant ?? example.variants[0]).id },
    place: { file: query.get("file") ?? undefined, step: Number(query.get("step")) || undefined },
    unknown: wrong && `${wrong[0]} "${wrong[1]}"`,
  };
}
