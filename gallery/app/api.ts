// What the server sends, and where. The static site has the same files at the same addresses.
export const BUNDLERS = { webpack: "webpack", rspack: "Rspack" } as const;
export type Bundler = keyof typeof BUNDLERS;

export const SCOPE = "@loadwright/";
export const CATALOG_URL = "catalog.json";
export const TOKEN_HEADER = "x-gallery-token";
/** The largest file that can be edited in the page, in bytes. */
export const LARGEST_EDIT = 200_000;

export interface Catalog {
  examples: Example[];
  isOnNpm: boolean;
  /** The static site has none. */
  server?: { token: string; checkout: string };
}

export interface Example {
  id: string;
  title: string;
  group: string;
  description: string;
  packages: string[];
  variants: [Variant, ...Variant[]];
  /** The file whose chain is shown first. */
  chain?: string;
  /** What is wrong in its package.json. */
  problems: string[];
  /** For the search: the words of its description and config, and those of its source files. */
  words: { main: string[]; other: string[] };
}

export interface Variant {
  id: string;
  label: string;
  /** It is there to show an error. */
  fails: boolean;
}

/** A page of the manual, or a package's README. */
export interface Doc {
  id: string;
  /** From the root of the repository. */
  file: string;
  title: string;
  group: string;
  words: Example["words"];
}

export type Preview = { size: number } & (
  | { kind: "text"; text: string; rest?: { omitted: number; tail: string } }
  | { kind: "image"; url: string }
  | { kind: "binary"; type: string }
);

export interface Step {
  loader: string;
  /** Missing if the loader failed, or did not run because another had. */
  output?: Preview;
  /** A loader can report an error and still give an output. */
  error?: string;
  pitched: boolean;
  hasMap: boolean;
  meta: string[];
  emitted: string[];
}

export interface Chain {
  file: string;
  source: Preview;
  /** In the order that they ran. */
  steps: [Step, ...Step[]];
  /** The loaders succeeded, but the build has an error for the module. */
  rejected: boolean;
}

export interface Source {
  name: string;
  content: Preview;
  editable: boolean;
  edited: boolean;
}

export interface Report {
  version?: string;
  errors: string[];
  warnings: string[];
  /** The whole config, for this bundler and variant. */
  config: string;
  /** What the config needs, each as `npm install` takes it. */
  install: string[];
  chains: Chain[];
  sources: Source[];
  emitted: { name: string; size: number; gzipSize: number }[];
}

export interface Selection {
  example: string;
  bundler: Bundler;
  variant: string;
}

const encodePath = (parts: string[]): string => parts.map(encodeURIComponent).join("/");

export const pathOf = ({ example, bundler, variant }: Selection): string => encodePath([example, bundler, variant]);

export const reportUrl = (selection: Selection): string => `report/${pathOf(selection)}/report.json`;

export function liveUrl(selection: Selection, file = ""): string {
  return `live/${pathOf(selection)}/${encodePath(file.split("/"))}`;
}

/** PUT to a file's address replaces its text. DELETE to the example's address discards its edits. */
export function editUrl(example: string, file?: string): string {
  return `edits/${encodePath([example, ...(file?.split("/") ?? [])])}`;
}
