import type { SourceMap } from "@loadwright/loader-kit";
import type { Part } from "./icu/parts.ts";

/** One file of messages. */
export interface Catalogue {
  file: string;
  source: string;
  map?: SourceMap | undefined;
  locale: string;
}

export interface Located {
  catalogue: Catalogue;
  /** Where the key starts. */
  offset: number;
}

export interface Message extends Located {
  type: "message";
  text: string;
  parts: Part[];
}

/** A key with no value, as translation tools write for what is not yet translated. */
export interface Blank extends Located {
  type: "blank";
}

export interface Group<Leaf = Message | Blank> extends Located {
  type: "group" | "list";
  entries: Map<string, Leaf | Group<Leaf>>;
}

export type Entry = Message | Blank | Group;
