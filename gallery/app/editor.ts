import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { css } from "@codemirror/lang-css";
import { html } from "@codemirror/lang-html";
import { javascript } from "@codemirror/lang-javascript";
import { less } from "@codemirror/lang-less";
import { markdown } from "@codemirror/lang-markdown";
import { sass } from "@codemirror/lang-sass";
import { yaml } from "@codemirror/lang-yaml";
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { Transaction, type Extension } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";

export interface Editor {
  /** Replaces the text, which is no edit of the reader's. */
  show(text: string): void;
  close(): void;
}

const LANGUAGES: Record<string, () => Extension> = {
  css,
  hbs: html,
  html,
  js: javascript,
  json: javascript,
  less,
  md: markdown,
  scss: sass,
  svg: html,
  ts: () => javascript({ typescript: true }),
  yaml,
};

/** The classes of the other panels' highlighter, so that both share their colours. */
const COLOURS = HighlightStyle.define([
  { tag: [tags.comment, tags.meta], class: "hljs-comment" },
  { tag: [tags.keyword, tags.tagName], class: "hljs-keyword" },
  { tag: [tags.string, tags.monospace], class: "hljs-string" },
  { tag: [tags.propertyName, tags.attributeName], class: "hljs-attr" },
  { tag: [tags.number, tags.color, tags.bool], class: "hljs-number" },
  { tag: [tags.className, tags.heading, tags.typeName], class: "hljs-title" },
]);

export function openEditor(parent: Element, name: string, doc: string, onEdit: (text: string) => void): Editor {
  const view = new EditorView({
    parent,
    doc,
    extensions: [
      LANGUAGES[name.split(".").at(-1) ?? ""]?.() ?? [],
      syntaxHighlighting(COLOURS),
      lineNumbers(),
      history(),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": name }),
      EditorView.updateListener.of(({ docChanged, transactions, state }) => {
        if (docChanged && !transactions.some((one) => one.annotation(Transaction.remote))) onEdit(state.doc.toString());
      }),
    ],
  });
  return {
    show(text) {
      if (text === view.state.doc.toString()) return;
      const annotations = [Transaction.remote.of(true), Transaction.addToHistory.of(false)];
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text }, annotations });
    },
    close: () => view.destroy(),
  };
}
