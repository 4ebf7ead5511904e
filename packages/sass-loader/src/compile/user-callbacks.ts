import { isObject } from "@loadwright/loader-kit";

export interface UserCrash {
  culprit: string;
  error: Error;
}

type Callback = (this: unknown, ...parameters: unknown[]) => unknown;

interface Call {
  outcome: Promise<unknown>;
  /** What an importer read of its context. Sass reuses an answer that did not depend on `containingUrl`. */
  read: PropertyKey[];
}

function watched(context: object, read: PropertyKey[]): object {
  return new Proxy(context, { get: (target, name): unknown => (read.push(name), Reflect.get(target, name)) });
}

const IMPORTER_METHODS = ["canonicalize", "load", "findFileUrl"];

/** False for Sass's own NodePackageImporter. */
export function runsUsersCode(importer: object): boolean {
  return IMPORTER_METHODS.some((name) => typeof Reflect.get(importer, name) === "function");
}

/**
 * Stands between Sass and the user's functions and importers. Sass keeps only the message of what they throw, so the
 * error is kept here. So are their results, for when a file has to be compiled again.
 */
export class UserCallbacks {
  crash: UserCrash | undefined;
  private readonly calls = new Map<string, Call[]>();
  private replayed: Map<string, number> | undefined;

  /** For the next compilation: a call that was made before gives its earlier outcome, and does not run again. */
  replay(): void {
    this.replayed = new Map();
  }

  functions<Functions extends object>(functions: Functions | undefined): Functions | undefined {
    if (!functions) return undefined;
    const guarded = Object.entries(functions).map(([signature, call]: [string, Callback]) => [
      signature,
      this.guard(`the Sass function "${signature}"`, call),
    ]);
    return Object.fromEntries(guarded) as Functions;
  }

  importer<Importer extends object>(name: string, importer: Importer): Importer {
    if (!runsUsersCode(importer)) return importer;
    const methods = IMPORTER_METHODS.flatMap((method) => {
      const call: unknown = Reflect.get(importer, method);
      if (typeof call !== "function") return [];
      return [[method, this.guard(`the "${name}.${method}" function`, call.bind(importer) as Callback)]];
    });
    return {
      nonCanonicalScheme: Reflect.get(importer, "nonCanonicalScheme"),
      ...Object.fromEntries(methods),
    } as Importer;
  }

  /** Notes a crash, and passes it on for Sass to place. */
  fail(culprit: string, error: unknown): never {
    // A thrown text, and the failure of one of Sass's `assert…` methods, are about the stylesheet.
    if (isObject(error) && typeof error.stack === "string" && !("dartException" in error))
      this.crash = { culprit, error: error as unknown as Error };
    throw error;
  }

  private guard(culprit: string, call: Callback): Callback {
    return (subject, ...rest) => {
      // An importer gets a URL, and a function its list of arguments.
      const key = Array.isArray(subject) ? culprit : `${culprit}\0${String(subject)}`;
      const calls = this.calls.get(key) ?? [];
      this.calls.set(key, calls);
      const index = this.replayed?.get(key) ?? 0;
      this.replayed?.set(key, index + 1);
      const [context] = rest;
      const earlier = this.replayed && calls[index];
      if (earlier) {
        for (const name of earlier.read) Reflect.get(context as object, name);
        return earlier.outcome;
      }
      const read: PropertyKey[] = [];
      const run = async (): Promise<unknown> => call(subject, ...(isObject(context) ? [watched(context, read)] : rest));
      const outcome = run().catch((error: unknown) => this.fail(culprit, error));
      calls.push({ outcome, read });
      return outcome;
    };
  }
}
