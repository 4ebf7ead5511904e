import {
  diagnosticAtOffset,
  reportMissing,
  type Diagnostic,
  type LoaderContext,
  type OnMissing,
  type SourceMap,
} from "@loadwright/loader-kit";

/** What the loader was given, decoded. */
export interface SheetInput {
  source: string;
  map: SourceMap | undefined;
  meta?: unknown;
}

/** Gathers a sheet's errors, so that one build shows them all. Offsets lie in the loader's input. */
export class Reporter {
  readonly input: SheetInput;
  private readonly loader: LoaderContext;
  private readonly errors: { offset: number; reason: string }[] = [];

  constructor(loader: LoaderContext, input: SheetInput) {
    this.loader = loader;
    this.input = input;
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

  /** `cause` is given where more is known than that the file is not there. */
  missing(option: "url" | "import", onMissing: OnMissing, offset: number, url: string, cause?: string): void {
    const reason = `Cannot find "${url}".`;
    if (onMissing === "error") {
      const fix = `Correct the path, or set the option "${option}.onMissing" to "warn" or "ignore" to leave it as written.`;
      this.error(offset, `${reason} ${cause ?? fix}`);
    } else {
      const warning = [reason, "It is left as written.", cause].filter(Boolean).join(" ");
      reportMissing(this.loader, onMissing, () => this.describe(offset, warning));
    }
  }

  /** Fails the module if there are errors, so that no half-right CSS runs. */
  throwErrors(): void {
    const sorted = this.errors.toSorted((a, b) => a.offset - b.offset);
    const [first, ...others] = sorted.map(({ offset, reason }) => this.describe(offset, reason));
    for (const error of others) this.loader.emitError(error);
    if (first) throw first;
  }
}
