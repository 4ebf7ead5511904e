/** A fault that the user can mend, so it is shown without a stack. */
export class SwapError extends Error {
  override name = "SwapError";
  /** What the run found before it failed, as when the two builds of `verify` differ. */
  report?: string;

  constructor(message: string, report?: string) {
    super(message);
    this.report = report;
  }
}

/** A full disk or a missing permission is the user's to mend too. Anything else is a crash, and stays as it is. */
export function asSwapError(error: unknown): unknown {
  return error instanceof Error && "syscall" in error ? new SwapError(error.message) : error;
}
