import { T, TextError, type Edit, type Tokens } from "@loadwright/loader-kit";
import { readImport, type ImportRule } from "./imports.ts";
import { refuseIfTooMany } from "./limits.ts";
import { removal, statementRemoval, walkStatements, type Statement, type Visitor } from "./statements.ts";
import { collectUrls, type UrlReference } from "./urls.ts";

/** Everything in a stylesheet that may need rewriting, as ranges of its text. */
export interface ScannedSheet {
  urls: UrlReference[];
  imports: ImportRule[];
  /** `@layer a, b;` statements that stand before an `@import`, and so fix the order of its layers. */
  leadingLayers: string[];
  /** What no longer holds once the text is in a bundle. */
  removals: Edit[];
  /** The target of a `sourceMappingURL` comment. */
  mapUrl?: string;
  /** Where statements begin and blocks end: the points of a source map. */
  locations: number[];
  importWarnings: TextError[];
}

const MAP_COMMENT = /^\/\*\s*# sourceMappingURL=/;

/** One pass over a stylesheet. A CSS Module's scanner rides along as `rider`. */
export function scanSheet(tokens: Tokens, rider?: Visitor & { readsValues: boolean }): ScannedSheet {
  const sheet: ScannedSheet = {
    urls: [],
    imports: [],
    leadingLayers: [],
    removals: [],
    locations: [],
    importWarnings: [],
  };
  let layers: string[] | undefined = [];

  function topLevelAtRule(statement: Statement): void {
    const name = tokens.keyword(statement.first);
    if (name === "import") {
      const rule = readImport(tokens, statement);
      if (rule instanceof TextError) sheet.importWarnings.push(rule);
      else sheet.imports.push(rule);
      if (layers) sheet.leadingLayers = layers;
      layers = undefined;
    } else if (name === "layer" && !statement.opensBlock) {
      layers?.push(`${tokens.text(statement.first, statement.end)};`);
    } else if (name === "charset") {
      const label = tokens.skipBlank(statement.body);
      const namesOtherEncoding = tokens.type(label) === T.String && !/^utf-?8$/i.test(tokens.stringValue(label));
      if (namesOtherEncoding && !statement.opensBlock) sheet.removals.push(statementRemoval(tokens, statement));
    }
  }

  walkStatements(tokens, {
    statement(statement) {
      sheet.locations.push(tokens.start(statement.first));
      if (statement.opensBlock) layers = undefined;
      if (statement.kind === "declaration") collectUrls(tokens, statement, sheet.urls);
      else if (statement.kind === "at-rule") {
        if (rider?.readsValues && tokens.is(statement.first, T.AtKeyword, "value"))
          collectUrls(tokens, statement, sheet.urls);
        else if (statement.depth === 0) topLevelAtRule(statement);
      }
      rider?.statement(statement);
    },
    close(opener, index) {
      sheet.locations.push(tokens.start(index));
      rider?.close?.(opener, index);
    },
    comment(index, depth) {
      const marker = depth === 0 ? MAP_COMMENT.exec(tokens.text(index)) : null;
      if (marker) {
        sheet.mapUrl = tokens.text(index).slice(marker[0].length, -2).trim();
        sheet.removals.push(removal(tokens, index, index));
      }
      rider?.comment?.(index, depth);
    },
  });
  refuseIfTooMany("URLs", sheet.urls);
  refuseIfTooMany(
    "imports",
    sheet.imports.map((rule) => rule.removal),
  );
  return sheet;
}
