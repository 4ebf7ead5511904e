import { packedAs } from "../messages/findings.ts";

/** Picks from a package's table of majors. A row holds only what differs from the plain package. */
export function behaviourOfMajor<Behaviour extends object>(
  plain: Behaviour,
  majors: Readonly<Record<number, Partial<NoInfer<Behaviour>>>>,
): Behaviour {
  const { major } = packedAs();
  return major === undefined ? plain : { ...plain, ...majors[major] };
}
