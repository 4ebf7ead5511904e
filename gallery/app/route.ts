// The selection lives in the URL, as #/<example>/<bundler>/<variant>.
import { useEffect, useState } from "preact/hooks";
import { pathOf, type Example, type Selection } from "./api.ts";

export const hashOf = (selection: Selection): string => `#/${pathOf(selection)}`;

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

/** Whatever the hash leaves out or gets wrong takes its default. */
export function select(hash: string, examples: Example[]): { example: Example; selection: Selection } | undefined {
  const [, exampleId, bundler, variantId] = hash.split("/");
  const example = examples.find(({ id }) => encodeURIComponent(id) === exampleId) ?? examples[0];
  if (!example) return undefined;
  const variant = example.variants.find(({ id }) => encodeURIComponent(id) === variantId) ?? example.variants[0];
  return {
    example,
    selection: { example: example.id, bundler: bundler === "rspack" ? bundler : "webpack", variant: variant.id },
  };
}
