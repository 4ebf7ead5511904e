/** Counts insertions, deletions, replacements and swaps of neighbours. */
function editDistance(a: string, b: string): number {
  let beforePrevious: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? beforePrevious[j - 2]! + 1 : Infinity;
      const replaced = previous[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1);
      row[j] = Math.min(previous[j]! + 1, row[j - 1]! + 1, replaced, swapped);
    }
    [beforePrevious, previous] = [previous, row];
  }
  return previous[b.length]!;
}

const COMPARED_LENGTH = 100;

const comparable = (text: string): string => text.slice(0, COMPARED_LENGTH).toLowerCase();

export function isTypoOf(name: string, known: string): boolean {
  return editDistance(comparable(name), comparable(known)) <= (known.length > 6 ? 2 : 1);
}

function resembles(name: string, candidate: string, distance: number): boolean {
  const [shorter, longer] = name.length < candidate.length ? [name, candidate] : [candidate, name];
  return distance <= Math.max(1, longer.length / 3) || (shorter.length > 3 && longer.includes(shorter));
}

function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  let nearest: string | undefined;
  let least = Infinity;
  for (const candidate of candidates) {
    const pair = [comparable(name), comparable(candidate)] as const;
    const distance = editDistance(...pair);
    if (distance < least && resembles(...pair, distance)) [nearest, least] = [candidate, distance];
  }
  return nearest;
}

/** A sentence to append to a message, with a leading space. Empty when no candidate resembles the name. */
export function didYouMean(name: string, candidates: Iterable<string>, prefix = ""): string {
  const nearest = nearestName(name, candidates);
  return nearest === undefined ? "" : ` Did you mean "${prefix}${nearest}"?`;
}
