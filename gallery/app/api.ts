// What the server sends, and where.
export const BUNDLERS = { webpack: "webpack", rspack: "Rspack" } as const;
export type Bundler = keyof typeof BUNDLERS;

export interface Example {
  id: string;
  title: string;
  group: string;
  description: string;
  packages: string[];
  variants: [Variant, ...Variant[]];
  /** The file whose chain is shown first. */
  chain?: string;
}

export interface Variant {
  id: string;
  label: string;
}

export type Preview = { size: number } & (
  | { kind: "text"; text: string; rest?: { omitted: number; tail: string } }
  | { kind: "image"; url: string }
  | { kind: "binary"; type: string }
);

export interface Step {
  loader: string;
  output: Preview;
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
}

export interface Report {
  version?: string;
  errors: string[];
  warnings: string[];
  rule: string;
  chains: Chain[];
  sources: { name: string; content: Preview }[];
  emitted: { name: string; size: number; gzipSize: number }[];
}

export interface Selection {
  example: string;
  bundler: Bundler;
  variant: string;
}

export function pathOf({ example, bundler, variant }: Selection): string {
  return [example, bundler, variant].map(encodeURIComponent).join("/");
}

export const reportUrl = (selection: Selection): string => `report/${pathOf(selection)}`;

export function liveUrl(selection: Selection, file = ""): string {
  return `live/${pathOf(selection)}/${file.split("/").map(encodeURIComponent).join("/")}`;
}
