import { isPeer, type Need } from "../installed/copy.ts";
import { isStillToSwap, type Verdict } from "../plan/verdicts.ts";
import { majorOf, replacementOf } from "../replacements.ts";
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

/** Names the peers that were installed only because a published loader required them, where ours does not. */
export function notesOnLostPeers(before: Verdict[], after: Verdict[]): string[] {
  const peersOf = (verdicts: Verdict[]): string[] =>
    verdicts.flatMap(({ copy: { loader, peers } }) =>
      Object.keys(peers).filter((peer) => peer in replacementOf(loader)!.peerDependencies),
    );
  const kept = peersOf(after);
  return [...new Set(peersOf(before))]
    .filter((peer) => !kept.includes(peer))
    .map((peer) => `${peer} came only with the published loaders, and is gone. If you use it, add it yourself.`);
}

/** Package managers pass over an override in silence, or apply it too widely. */
export function checkSwapped(before: Verdict[], after: Verdict[], skipped: string[]): void {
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
    ...outcomesOf(after.filter(({ copy }) => copy.isOurs && skipped.includes(copy.loader))).map(
      ({ need }) => `${need.dependant} still gets our ${need.name}`,
    ),
    ...outcomesOf(after)
      .filter(hasChangedMajor)
      .map(({ need, version }) => `${need.dependant} gets ${need.name} ${version}, another major than it had`),
  ];
  if (faults.length > 0) throw new SwapError(["The install went wrong:", ...faults].join("\n  "));
}
