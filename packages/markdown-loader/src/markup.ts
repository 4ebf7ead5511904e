const REFERENCES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => REFERENCES[character]!);
}

/** For Markdown's prose, in which `&copy;` is already a character reference. */
export function escapeProse(text: string): string {
  return text.replace(/&(?!#?\w+;)|[<>"']/g, (character) => REFERENCES[character]!);
}

/** A quote opens at the start, or after a blank, a dash, a slash, a bracket or another opening quote. */
export function smartPunctuation(text: string): string {
  return text
    .replace(/---?|\.{3}/g, (run) => (run === "--" ? "–" : run === "---" ? "—" : "…"))
    .replace(/(?<=^|[\s—/([{"-])'/g, "‘")
    .replace(/(?<=^|[\s—/([{‘-])"/g, "“")
    .replaceAll("'", "’")
    .replaceAll('"', "”");
}
