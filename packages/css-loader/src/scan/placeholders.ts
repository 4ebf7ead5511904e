import { stringLiteral } from "@loadwright/loader-kit";

/**
 * Identifiers that stand in the CSS for what is known only when the bundle runs: an asset's URL, or a
 * name from another file. They are spelt as css-loader's, because `getJSON` callbacks look for them.
 */
export class Placeholders {
  private readonly prefix: string;
  private readonly expressions = new Map<string, string>();

  constructor(source: string) {
    let prefix = "___CSS_LOADER_";
    for (let attempt = 0; source.includes(prefix); attempt++) prefix = `___CSS_LOADER${2 ** attempt}_`;
    this.prefix = prefix;
  }

  forUrl(index: number): string {
    return `${this.prefix}URL_REPLACEMENT_${index}___`;
  }

  forImportedName(fileIndex: number, index: number): string {
    return `${this.prefix}ICSS_IMPORT_${fileIndex}_REPLACEMENT_${index}___`;
  }

  occurIn(text: string): boolean {
    return text.includes(this.prefix);
  }

  bind(placeholder: string, expression: string): void {
    this.expressions.set(placeholder, expression);
  }

  /** A JavaScript expression for a text, with each placeholder's value in its place. */
  expressionFor(text: string): string {
    if (this.expressions.size === 0 || !this.occurIn(text)) return stringLiteral(text);
    const pattern = new RegExp(`(${this.prefix}(?:URL|ICSS_IMPORT_\\d+)_REPLACEMENT_\\d+___)`);
    const parts = text.split(pattern).map((part) => this.expressions.get(part) ?? stringLiteral(part));
    // A long chain of `+` overflows the stack of the parsers that come next.
    return parts.length > 100 ? `[${parts.join(", ")}].join("")` : parts.join(" + ");
  }
}
