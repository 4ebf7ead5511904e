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
  /** Loaders to leave alone, besides those that an earlier run skipped. */
  skip?: string[];
  /** The loaders to swap, in place of what an earlier run chose. */
  only?: string[];
  /** Forgets what earlier runs skipped or chose. */
  all?: boolean;
  /** Turns fast mode on, and installs the engines that the project can use. */
  fast?: boolean;
  /** Builds the project before and after, and takes the swap back unless the two builds agree. */
  verify?: boolean;
  /** The shell command that `verify` builds with. The default is the `build` script. */
  build?: string;
  /** The folders that `verify` compares, from `folder`. The default is whatever the build writes. */
  out?: string[];
  /** Leaves the swap in place though `verify` fails. */
  keep?: boolean;
  /** More arguments for the package manager's install. */
  installArguments?: string[];
  /** Takes our packages from tarballs, which are kept in the project, rather than from the registry. */
  pack?: Pack;
}
