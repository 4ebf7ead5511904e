/** One of our packages, as it is published for a major of the loader that it replaces. */
export interface StandIn {
  /** Such as `@loadwright/css-loader`. */
  name: string;
  /** Such as `6`, or `0.8`. */
  major: string;
}

/** Gives the bytes of each stand-in's tarball, in the same order. */
export type Pack = (standIns: StandIn[]) => Promise<Uint8Array[]>;

export interface Options {
  /** The project, or one of its workspaces. The default is the working folder. */
  folder?: string;
  /** Only reports what would happen. */
  dryRun?: boolean;
  /** More arguments for the package manager's install. */
  installArguments?: string[];
  /** Takes our packages from tarballs, which are kept in the project, rather than from the registry. */
  pack?: Pack;
}
