// rspack.config.cjs makes this module from the list in server/docs.ts.
import type { Doc } from "./api.ts";

export interface LoadableDoc extends Doc {
  /** Gives the HTML that markdown-loader made. */
  load(): Promise<{ default: string }>;
}

declare const docs: LoadableDoc[];
export default docs;
