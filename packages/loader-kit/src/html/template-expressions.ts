/** From `start` up to `end`. */
export interface TextRange {
  start: number;
  end: number;
}

export interface TemplateExpression extends TextRange {
  /** There are tags between its `<%` and `%>`, or `<?` and `?>`, so that these may also be strays. */
  holdsMarkup: boolean;
}

const CLOSERS: Record<string, string> = { "{{": "}}", "{%": "%}", "${": "}", "<%": "%>", "<?": "?>" };

/** Searches forwards only, and remembers its answer, so that many unclosed openers cost no more than one. */
function searcher(text: string, pattern: RegExp | string): (from: number) => number {
  let found = -1;
  return (from) => {
    if (found < from) {
      if (typeof pattern === "string") found = text.indexOf(pattern, from);
      else {
        pattern.lastIndex = from;
        found = pattern.exec(text)?.index ?? -1;
      }
      if (found < 0) found = Infinity;
    }
    return found;
  };
}

/** Finds `{{ … }}`, `{% … %}`, `${ … }`, `<% … %>` and `<? … ?>` in HTML. */
export function findTemplateExpressions(html: string): TemplateExpression[] {
  const closers = new Map(Object.entries(CLOSERS).map(([opener, closer]) => [opener, searcher(html, closer)]));
  // Braces with markup between them are only text: `<code>{{</code> <img src="a.png"> <code>}}</code>`.
  const nextMarkup = searcher(html, /<\/[a-z]|<!--|-->|<[a-z][\w-]*(?:\s+[\w:-]+){1,4}=(?!=)/gi);
  const nextScriptEnd = searcher(html, /<\/script/gi);
  const openers = /\{[{%]|\$\{(?!\{)|<[%?]/g;
  const ranges: TemplateExpression[] = [];
  for (let match = openers.exec(html); match; match = openers.exec(html)) {
    const { 0: opener, index: start } = match;
    const closerAt = closers.get(opener)!(start + 2);
    if (closerAt === Infinity || (opener[0] === "<" ? nextScriptEnd : nextMarkup)(start) < closerAt) continue;
    let end = closerAt + CLOSERS[opener]!.length;
    if (html.startsWith("{{{", start) && html[end] === "}") end++;
    ranges.push({ start, end, holdsMarkup: nextMarkup(start) < closerAt });
    openers.lastIndex = end;
  }
  return ranges;
}
