import { diagnosticAt, diagnosticAtOffset, isStandIn, placesOfUrls, reportFinding } from "@loadwright/loader-kit";
import type { Diagnostic, LoaderContext, OnMissing, SourceMap } from "@loadwright/loader-kit";

/** What the loader was given, decoded. */
export interface SheetInput {
  source: string;
  map: SourceMap | undefined;
  meta?: unknown;
}

interface Message {
  offset: number;
  reason: string;
  /** The URL that it is about. */
  url?: string;
  /** Whether css-loader says nothing here. */
  isFinding?: boolean;
}

/** Of each kind, for one sheet. Finding a message's line takes a pass over the text. */
const MAX_MESSAGES = 100;

/** Gathers a sheet's errors and warnings, so that one build shows them all. Offsets lie in the loader's input. */
export class Reporter {
  readonly input: SheetInput;
  private readonly loader: LoaderContext;
  private readonly errors: Message[] = [];
  private readonly warnings: Message[] = [];
  private placeOfUrl: ReturnType<typeof placesOfUrls> | undefined;

  constructor(loader: LoaderContext, input: SheetInput) {
    this.loader = loader;
    this.input = input;
  }

  describe(offset: number, reason: string): Diagnostic {
    return diagnosticAtOffset(this.loader, this.input, offset, reason);
  }

  warn(offset: number, reason: string): void {
    this.warnings.push({ offset, reason });
  }

  error(offset: number, reason: string): void {
    this.errors.push({ offset, reason });
  }

  /** For a fault that css-loader passes over. */
  finding(severity: "error" | "warning", offset: number, reason: string): void {
    (severity === "error" && !isStandIn() ? this.errors : this.warnings).push({ offset, reason, isFinding: true });
  }

  /** `cause` is given where more is known than that the file is not there. */
  missing(option: "url" | "import", onMissing: OnMissing, offset: number, url: string, cause?: string): void {
    const start = `Cannot find "${url}".`;
    if (onMissing === "error") {
      const fix = `Correct the path, or set the option "${option}.onMissing" to "warn" or "ignore" to leave it as written.`;
      this.errors.push({ offset, url, reason: `${start} ${cause ?? fix}` });
    } else if (onMissing === "warn") {
      this.warnings.push({ offset, url, reason: [start, "It is left as written.", cause].filter(Boolean).join(" ") });
    }
  }

  private async locate({ offset, reason, url }: Message): Promise<Diagnostic> {
    const { loader, input } = this;
    const place = url && !input.map && (await (await (this.placeOfUrl ??= placesOfUrls(loader, input)))(url, offset));
    return place ? diagnosticAt(loader, place, reason) : this.describe(offset, reason);
  }

  /** Reports what was gathered. It fails the module if there are errors, so that no half-right CSS runs. */
  async finish(): Promise<void> {
    for (const [index, warning] of this.warnings.slice(0, MAX_MESSAGES).entries()) {
      const rest = index === MAX_MESSAGES - 1 ? " Further warnings about this file are left out." : "";
      const diagnostic = await this.locate({ ...warning, reason: warning.reason + rest });
      if (warning.isFinding) reportFinding(this.loader, "warning", diagnostic);
      else this.loader.emitWarning(diagnostic);
    }
    const sorted = this.errors.toSorted((a, b) => a.offset - b.offset).slice(0, MAX_MESSAGES);
    const [first, ...others] = await Promise.all(sorted.map((error) => this.locate(error)));
    for (const error of others) this.loader.emitError(error);
    if (first) throw first;
  }
}
