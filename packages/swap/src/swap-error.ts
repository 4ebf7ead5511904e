/** A fault that the user can mend, so it is shown without a stack. */
export class SwapError extends Error {
  override name = "SwapError";
}
