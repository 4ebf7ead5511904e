import { behaviourOfMajor } from "@loadwright/loader-kit";

interface Behaviour {
  /** How a `result` hook sees each of `externalDependencies`: as `[file]`, or as the file itself. */
  dependencyShape: "tuple" | "path";
}

export const behaviour: Behaviour = behaviourOfMajor<Behaviour>(
  { dependencyShape: "tuple" },
  { 8: { dependencyShape: "path" }, 9: { dependencyShape: "path" } },
);
