import { behaviourOfMajor } from "@loadwright/loader-kit";

interface Behaviour {
  /** Where Less's warnings and errors go unless `lessLogAsWarnOrErr` says. */
  log: "build" | "logger" | "nowhere";
  /** The conditions of a package's `exports` that an import matches. */
  conditionNames: string[];
  /** Whether plugins also find the loader context at `less.webpackLoaderContext`. */
  contextOnLess: boolean;
}

const UP_TO_12 = { log: "logger" } satisfies Partial<Behaviour>;
const UP_TO_10 = { ...UP_TO_12, conditionNames: ["less", "style"] };
const UP_TO_9 = { ...UP_TO_10, log: "nowhere", contextOnLess: true } satisfies Partial<Behaviour>;

export const behaviour: Behaviour = behaviourOfMajor<Behaviour>(
  { log: "build", conditionNames: ["less", "style", "..."], contextOnLess: false },
  { 8: UP_TO_9, 9: UP_TO_9, 10: UP_TO_10, 11: UP_TO_12, 12: UP_TO_12 },
);
