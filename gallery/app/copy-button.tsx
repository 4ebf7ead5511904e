import type { VNode } from "preact";
import { useState } from "preact/hooks";

const SHOWN_MS = 1500;

export function CopyButton({ text, label }: { text: string; label: string }): VNode {
  const [outcome, setOutcome] = useState<string>();
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome("Copied");
    } catch {
      // A page on plain HTTP has no clipboard.
      setOutcome("Select it to copy");
    }
    setTimeout(() => setOutcome(undefined), SHOWN_MS);
  }
  return (
    <button class="action" aria-label={`Copy ${label}`} onClick={() => void copy()}>
      <span aria-live="polite">{outcome ?? "Copy"}</span>
    </button>
  );
}
