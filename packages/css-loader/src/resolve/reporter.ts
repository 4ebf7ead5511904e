import {
  diagnosticAtOffset,
  reportMissing,
  type Diagnostic,
  type LoaderContext,
  type OnMissing,
  type SourceMap,
} from "@loadwright/loader-kit";

/** Gathers a sheet's errors, so that one build shows them all. Offsets lie in the loader's input. */
export class Reporter {
  private readonly loader: LoaderContext;
  private readonly input: { source: string; map: SourceMap | undefined };
  private readonly errors: { offset: number; reason: string }[] = [];

  constructor(loader: LoaderContext, source: string, map: SourceMap | undefined) {
    this.loader = loader;
    this.input = { source, map };
  }

  describe(offset: number, reason: string): Diagnostic {
    return diagnosticAtOffset(this.loader, this.input, offset, reason);
  }

  warn(offset: number, reason: string): void {
    this.loader.emitWarning(this.describe(offset, reason));
  }

  error(offset: number, reason: string): void {
    this.errors.push({ offset, reason });
  }

  missing(option: "url" | "import", onMissing: OnMissing, offset: number, url: string): void {
    const reason = `Cannot find "${url}".`;
    if (onMissing === "error") {
      this.error(
        offset,
        `${reason} Correct the path, or set the option "${option}.onMissing" to "warn" or "ignore" to leave it as written.`,
      );
    } else reportMissing(this.loader, onMissing, () => this.describe(offset, `${reason} It is left as written.`));
  }

  /** Fails the module if there are errors, so that no half-right CSS runs. */
  throwErrors(): void {
    const sorted = this.errors.toSorted((a, b) => a.offset - b.offset);
    const [first, ...others] = sorted.map(({ offset, reason }) => this.describe(offset, reason));
    for (const error of others) this.loader.emitError(error);
    if (first) throw first;
  }
}
