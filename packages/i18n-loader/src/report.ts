import { Diagnostic, diagnosticAtOffset, displayPath, positionAt, warnOnce } from "@loadwright/loader-kit";
import type { LoaderContext, OnMissing } from "@loadwright/loader-kit";
import type { Catalogue, Located } from "./catalogue.ts";

export interface Finding {
  at: Located;
  reason: string;
}

/** So many findings get a report and a code frame of their own. */
const SHOWN_IN_FULL = 10;

export function describeAt({ rootContext }: LoaderContext, { catalogue, offset }: Located, reason: string): Diagnostic {
  return diagnosticAtOffset({ rootContext, resourcePath: catalogue.file }, catalogue, offset, reason);
}

/** A line for each finding in one catalogue, whose text is read once however many there are. */
function listed(loader: LoaderContext, { file, source }: Catalogue, findings: readonly Finding[]): string[] {
  let [line, column, previous] = [1, 1, 0];
  return findings
    .toSorted((a, b) => a.at.offset - b.at.offset)
    .map(({ at: { offset }, reason }) => {
      const step = positionAt(source.slice(previous, offset), offset - previous);
      [line, column, previous] = [line + step.line - 1, step.column + (step.line === 1 ? column - 1 : 0), offset];
      return `${displayPath(loader, file)}:${line}:${column}: ${reason}`;
    });
}

/** A catalogue is also read for every locale that falls back on it, so the same warning can come from several. */
export function reportAs(loader: LoaderContext, severity: OnMissing, diagnostic: Diagnostic): void {
  if (severity === "error") loader.emitError(diagnostic);
  else if (severity === "warn") warnOnce(loader, diagnostic);
}

export function reportFindings(loader: LoaderContext, severity: OnMissing, findings: readonly Finding[]): void {
  if (severity === "ignore") return;
  for (const { at, reason } of findings.slice(0, SHOWN_IN_FULL)) {
    reportAs(loader, severity, describeAt(loader, at, reason));
  }
  const rest = findings.slice(SHOWN_IN_FULL);
  if (rest.length === 0) return;
  const lines = [...new Set(rest.map(({ at }) => at.catalogue))].flatMap((catalogue) => {
    const inCatalogue = rest.filter(({ at }) => at.catalogue === catalogue);
    return listed(loader, catalogue, inCatalogue);
  });
  const headline = `${displayPath(loader, loader.resourcePath)}: ${rest.length} more of this kind:`;
  reportAs(loader, severity, new Diagnostic(`${headline}\n${lines.join("\n")}`));
}
