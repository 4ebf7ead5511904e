import {
  diagnosticAtOffset,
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

/** Of each kind, for one sheet. Finding a message's line takes a pass over the text. */
const MAX_MESSAGES = 100;

/** Gathers a sheet's errors, so that one build shows them all. Offsets lie in the loader's input. */
export class Reporter {
  readonly input: SheetInput;
  private readonly loader: LoaderContext;
  private readonly errors: { offset: number; reason: string }[] = [];
  private warnings = 0;

  constructor(loader: LoaderContext, input: SheetInput) {
    this.loader = loader;
    this.input = input;
  }

  describe(offset: number, reason: string): Diagnostic {
    return diagnosticAtOffset(this.loader, this.input, offset, reason);
  }

  warn(offset: number, reason: string): void {
    if (++this.warnings > MAX_MESSAGES) return;
    const rest = this.warnings === MAX_MESSAGES ? " Further warnings about this file are left out." : "";
    this.loader.emitWarning(this.describe(offset, reason + rest));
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
    } else if (onMissing === "warn")
      this.warn(offset, [reason, "It is left as written.", cause].filter(Boolean).join(" "));
  }

  /** Fails the module if there are errors, so that no half-right CSS runs. */
  throwErrors(): void {
    const sorted = this.errors.toSorted((a, b) => a.offset - b.offset).slice(0, MAX_MESSAGES);
    const [first, ...others] = sorted.map(({ offset, reason }) => this.describe(offset, reason));
    for (const error of others) this.loader.emitError(error);
    if (first) throw first;
  }
}
