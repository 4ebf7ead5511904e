import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { highlightLines, type Token } from "./highlight.ts";
import type { Language } from "./languages.ts";

const FOLDED_LENGTH = 500;

/** A whole stylesheet or image in one string would bury the code around it. */
function LongToken({ text, className }: Token): VNode {
  const [open, setOpen] = useState(false);
  return (
    <span class={className}>
      {open ? text : text.slice(0, FOLDED_LENGTH)}
      <button class="fold" onClick={() => setOpen(!open)}>
        {open ? "Show less" : `${(text.length - FOLDED_LENGTH).toLocaleString("en")} more characters`}
      </button>
    </span>
  );
}

function renderToken(token: Token, index: number): VNode | string {
  if (token.text.length > FOLDED_LENGTH * 1.5) return <LongToken key={index} {...token} />;
  return token.className ? (
    <span key={index} class={token.className}>
      {token.text}
    </span>
  ) : (
    token.text
  );
}

function indentOf(tokens: readonly Token[]): number {
  const text = tokens[0]?.text ?? "";
  return text.length - text.trimStart().length;
}

interface Props {
  label: string;
  text: string;
  language: Language | undefined;
  rest?: { omitted: number; tail: string };
  changed?: Set<number>;
}

export function Code({ label, text, language, rest, changed }: Props): VNode {
  const lines = useMemo(() => highlightLines(text, language), [text, language]);
  return (
    <div class="code" role="group" aria-label={label} tabIndex={0}>
      {lines.map((tokens, index) => (
        <div key={index} class={changed?.has(index) ? "line changed" : "line"}>
          <code style={{ "--indent": indentOf(tokens) }}>{tokens.map(renderToken)}</code>
        </div>
      ))}
      {rest && (
        <>
          <p class="omitted">{rest.omitted.toLocaleString("en")} characters are not shown</p>
          <div class="line tail">
            <code>{rest.tail}</code>
          </div>
        </>
      )}
    </div>
  );
}
