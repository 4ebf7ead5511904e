import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import type { Example } from "./api.ts";
import { ExamplePage } from "./example-page.tsx";
import { select, useHash } from "./route.ts";
import { Sidebar } from "./sidebar.tsx";
import { useEdits, useJson } from "./use-server.ts";

export function App(): VNode | null {
  const edits = useEdits();
  const { answer } = useJson<Example[]>("examples.json", edits.total);
  const hash = useHash();
  const main = useRef<HTMLElement>(null);
  if (!answer) return null;

  const examples = answer.value ?? [];
  const selected = select(hash, examples);
  if (!selected) return <p class="notice error">{answer.error ?? "There is no example in examples/."}</p>;
  const { example, selection } = selected;

  return (
    <div class="app">
      <button class="skip" onClick={() => main.current?.focus()}>
        Skip to the example
      </button>
      <Sidebar examples={examples} selection={selection} />
      <main ref={main} tabIndex={-1}>
        {!edits.connected && (
          <p class="notice warning" role="alert">
            The server has stopped. Run <code>npm start</code> again, and this page will reconnect.
          </p>
        )}
        <ExamplePage
          key={example.id}
          example={example}
          selection={selection}
          revision={edits.byExample[example.id] ?? 0}
        />
      </main>
    </div>
  );
}
