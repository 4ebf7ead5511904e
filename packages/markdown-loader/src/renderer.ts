import { Renderer, type RendererObject } from "marked";
import { escapeHtml } from "./markup.ts";
import type { Settings } from "./options.ts";

/** What was worked out for tokens before rendering, which cannot wait for anything. */
export interface Annotations {
  ids: Map<object, string>;
  highlighted: Map<object, string>;
}

export function languageOf(infoString: string | undefined): string {
  return infoString?.split(/\s/, 1)[0] ?? "";
}

const XHTML_RENDERER: RendererObject = {
  br: () => "<br/>",
  hr: () => "<hr/>\n",
  checkbox: ({ checked }) => `<input ${checked ? 'checked="" ' : ""}disabled="" type="checkbox" /> `,
  image(token) {
    return Renderer.prototype.image.call(this, token).replace(/>$/, "/>");
  },
};

export function ownRenderer({ langPrefix, xhtml }: Settings, { ids, highlighted }: Annotations): RendererObject {
  return {
    ...(xhtml && XHTML_RENDERER),
    heading(token) {
      const id = ids.get(token);
      const attribute = id ? ` id="${escapeHtml(id)}"` : "";
      return `<h${token.depth}${attribute}>${this.parser.parseInline(token.tokens)}</h${token.depth}>\n`;
    },
    code(token) {
      const html = highlighted.get(token);
      // Shiki gives a whole block; highlight.js and Prism give what goes inside one.
      if (html !== undefined && /^\s*<pre[\s>]/.test(html)) return `${html}\n`;
      const body = html ?? (token.escaped ? token.text : escapeHtml(token.text));
      const language = languageOf(token.lang);
      const attribute = language ? ` class="${escapeHtml(langPrefix + language)}"` : "";
      return `<pre><code${attribute}>${body.replace(/\n$/, "")}\n</code></pre>\n`;
    },
  };
}
