import { TextError } from "@loadwright/loader-kit";
import { MAX_DEPTH } from "../limits.ts";

/** What JSON and YAML are both read into. A YAML alias shares the value of its anchor. */
export type Value =
  | { type: "text"; text: string; start: number; end: number }
  | { type: "blank" }
  | { type: "group" | "list"; members: Map<string, Member> };

export interface Member {
  /** Where the key starts. */
  offset: number;
  value: Value;
}

export function addMember(members: Map<string, Member>, key: string, member: Member): void {
  if (members.has(key)) {
    throw new TextError(`The key ${JSON.stringify(key)} is here a second time. Remove or rename one.`, member.offset);
  }
  members.set(key, member);
}

export function tooDeep(offset: number): TextError {
  return new TextError(`The keys nest deeper than ${MAX_DEPTH} levels. Flatten them.`, offset);
}
