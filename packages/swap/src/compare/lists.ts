// Stylesheets and pages are both compared as lists of lines, file by file.
import { withoutHashes } from "./output.ts";

export interface Listed {
  name: string;
  lines: string[];
}

const LONGEST_SHOWN = 160;

export function shortened(text: string, from = 0): string {
  const start = Math.max(0, Math.min(from - LONGEST_SHOWN / 2, text.length - LONGEST_SHOWN));
  const end = start + LONGEST_SHOWN;
  return `${start > 0 ? "…" : ""}${text.slice(start, end)}${end < text.length ? "…" : ""}`;
}

/** Shows two texts around the first place where they part. */
export function wasAndIs(was: string, is: string): string {
  let index = 0;
  while (index < was.length && was[index] === is[index]) index++;
  return `\nwas  ${shortened(was, index)}\nis   ${shortened(is, index)}`;
}

/** The indexes of the lines that `others` lacks, or has fewer times. */
export function surplusOf(lines: string[], others: string[]): number[] {
  const counts = new Map<string, number>();
  for (const line of others) counts.set(line, (counts.get(line) ?? 0) + 1);
  return [...lines.keys()].filter((index) => {
    const left = counts.get(lines[index]!) ?? 0;
    counts.set(lines[index]!, left - 1);
    return left <= 0;
  });
}

/** `noun` is what a line is, such as "rule". */
function differencesOfLines(before: string[], after: string[], noun: string): string[] {
  const [lost, added] = [surplusOf(before, after), surplusOf(after, before)];
  if (lost.length + added.length === 0) {
    const index = before.findIndex((line, at) => line !== after[at]);
    return index === -1
      ? []
      : [`the order has changed, first at ${noun} ${index + 1}${wasAndIs(before[index]!, after[index]!)}`];
  }
  // A lost and a new line have taken each other's place if as many common lines come before both.
  const addedByPlace = new Map<number, number[]>();
  for (const [count, index] of added.entries())
    addedByPlace.set(index - count, [...(addedByPlace.get(index - count) ?? []), index]);
  const ofLost = lost.map((index, count) => {
    const partner = addedByPlace.get(index - count)?.shift();
    if (partner === undefined) return `${noun} ${index + 1} is lost: ${shortened(before[index]!)}`;
    return `${noun} ${index + 1} has changed${wasAndIs(before[index]!, after[partner]!)}`;
  });
  const ofAdded = [...addedByPlace.values()]
    .flat()
    .map((index) => `${noun} ${index + 1} is new: ${shortened(after[index]!)}`);
  return [...ofLost, ...ofAdded];
}

const patternOf = ({ name }: Listed): string => withoutHashes(name);
const distance = (a: Listed, b: Listed): number =>
  surplusOf(a.lines, b.lines).length + surplusOf(b.lines, a.lines).length;

function nearestTo(list: Listed, candidates: Listed[]): Listed | undefined {
  return candidates.map((one) => ({ one, rank: distance(list, one) })).sort((a, b) => a.rank - b.rank)[0]?.one;
}

/** Pairs the files of two builds whatever their hashes and ids, and says how they differ. */
export function differencesOfLists(before: Listed[], after: Listed[], noun: string): string[] {
  const unpaired = new Set(after);
  const pairs = new Map<Listed, Listed>();
  const pairBy = (keyOf: (file: Listed) => string | undefined, isExact = true): void => {
    const groups = new Map<string | undefined, Listed[]>();
    for (const file of unpaired) groups.set(keyOf(file), [...(groups.get(keyOf(file)) ?? []), file]);
    for (const file of before.filter((one) => !pairs.has(one) && keyOf(one) !== undefined)) {
      const candidates = (groups.get(keyOf(file)) ?? []).filter((one) => unpaired.has(one));
      const partner = isExact ? candidates[0] : nearestTo(file, candidates);
      if (partner && unpaired.delete(partner)) pairs.set(file, partner);
    }
  };
  // A name without a hash is what something else asks for. Another file may have taken over an id.
  pairBy((file) => (patternOf(file) === file.name ? file.name : undefined));
  pairBy((file) => [patternOf(file), ...file.lines].join("\n"));
  pairBy((file) => (file.lines.length > 0 && patternOf(file) !== file.name ? file.lines.join("\n") : undefined));
  pairBy(patternOf, false);
  // A hash may happen to look like a word.
  pairBy(({ name }) => name.replace(/[^./]+(?=\.\w+$)/, "#"), false);

  return [
    ...before.flatMap((file) => {
      const partner = pairs.get(file);
      if (!partner) return `${file.name} is missing`;
      const isRenamed = file.name !== partner.name && [file, partner].every((one) => patternOf(one) === one.name);
      const renaming = isRenamed ? [`it is now named ${partner.name}`] : [];
      return [...renaming, ...differencesOfLines(file.lines, partner.lines, noun)].map(
        (text) => `${file.name}: ${text}`,
      );
    }),
    ...[...unpaired].map(({ name }) => `${name} is new`),
  ];
}

/** For lists whose names do not tell them apart. Each that has changed is paired with the one that is most like it. */
export function differencesOfContents(
  before: Listed[],
  after: Listed[],
  noun: string,
  isSame: (was: string, is: string) => boolean,
): string[] {
  const contentsOf = (lists: Listed[]): string[] => lists.map(({ lines }) => lines.join("\n"));
  const surplus = (lists: Listed[], others: Listed[]): Listed[] =>
    surplusOf(contentsOf(lists), contentsOf(others)).map((index) => lists[index]!);
  const added = new Set(surplus(after, before));
  const described = ({ name }: Listed, was: string[], is: string[]): string[] =>
    differencesOfLines(was, is, noun).map((text) => `${name}: ${text}`);
  const lost = surplus(before, after).filter((list) => {
    const isEqual = ({ lines }: Listed): boolean =>
      lines.length === list.lines.length && lines.every((line, index) => isSame(list.lines[index]!, line));
    const equal = [...added].find(isEqual);
    return !(equal && added.delete(equal));
  });
  const ofLost = lost.flatMap((list) => {
    const partner = nearestTo(list, [...added]);
    if (partner) added.delete(partner);
    return described(list, list.lines, partner?.lines ?? []);
  });
  return [...ofLost, ...[...added].flatMap((list) => described(list, [], list.lines))];
}
