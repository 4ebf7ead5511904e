import { callOption, type OnMissing } from "@loadwright/loader-kit";

type Filter<Parameters extends unknown[]> = (...parameters: Parameters) => unknown;

export interface ReferenceOptions<Parameters extends unknown[]> {
  /** The references that the user's filter lets through. */
  keep: <Reference>(
    references: Reference[],
    parametersOf: (reference: Reference) => Parameters,
  ) => Promise<Reference[]>;
  onMissing: OnMissing;
}

/** Reads the option `url` or `import`, in any of its spellings. */
export function referenceOptions<Parameters extends unknown[]>(
  name: "url" | "import",
  written: true | Filter<Parameters> | { filter?: Filter<Parameters> | undefined; onMissing?: OnMissing | undefined },
): ReferenceOptions<Parameters> {
  const isFilter = typeof written === "function";
  const { filter, onMissing = "error" } = isFilter ? { filter: written } : written === true ? {} : written;
  return {
    onMissing,
    async keep(references, parametersOf) {
      if (!filter) return references;
      const answers = await callOption(isFilter ? name : `${name}.filter`, () =>
        Promise.all(references.map(async (reference) => await filter(...parametersOf(reference)))),
      );
      return references.filter((_, index) => answers[index]);
    },
  };
}
