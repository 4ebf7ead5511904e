export interface Check {
  title: string;
  run: () => Promise<void>;
}

/** Checks that share a project, and so run one after the other. */
export interface Suite {
  name: string;
  /** Sets the project up in a folder of its own. */
  prepare: (dir: string) => Promise<Check[]>;
}
