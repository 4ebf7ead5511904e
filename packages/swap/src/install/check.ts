import { isPeer, type Need } from "../installed/copy.ts";
import { isStillToSwap, type Verdict } from "../plan/verdicts.ts";
import { majorOf } from "../replacements.ts";
import { SwapError } from "../swap-error.ts";

interface Outcome {
  need: Need;
  version: string;
}

function outcomesOf(verdicts: Verdict[]): Outcome[] {
  return verdicts.flatMap(({ copy: { needs, version = "" } }) => needs.map((need) => ({ need, version })));
}

function isSameNeed(a: Need, b: Need): boolean {
  return a.dependant === b.dependant && a.dependantVersion === b.dependantVersion && a.name === b.name;
}

/** Package managers pass over an override in silence, or apply it too widely. */
export function checkSwapped(before: Verdict[], after: Verdict[]): void {
  const earlier = outcomesOf(before);
  const hasChangedMajor = ({ need, version }: Outcome): boolean => {
    const majors = earlier.filter((one) => isSameNeed(one.need, need)).map((one) => majorOf(one.version));
    // A peer follows its parent, or whichever copy happens to be hoisted.
    return !isPeer(need) && majors.length > 0 && !majors.includes(majorOf(version));
  };
  const faults = [
    ...outcomesOf(after.filter(isStillToSwap)).map(
      ({ need, version }) => `${need.dependant} still gets the published ${need.name} ${version}`,
    ),
    ...outcomesOf(after)
      .filter(hasChangedMajor)
      .map(({ need, version }) => `${need.dependant} gets ${need.name} ${version}, another major than it had`),
  ];
  if (faults.length > 0) throw new SwapError(["The install did not do as it was told:", ...faults].join("\n  "));
}
