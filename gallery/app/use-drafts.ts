// What the reader types in the page, and its way to the server.
import { useRef, useState } from "preact/hooks";
import { editUrl, TOKEN_HEADER } from "./api.ts";

/** The pause in typing after which a file is sent. */
const QUIET_MS = 200;

export interface Drafts {
  /** The latest text of each file that was typed in. It can be newer than the last build. */
  texts: Map<string, string>;
  resets: number;
  /** Why the server did not take the last edit. */
  refusal: string | undefined;
  edit: (name: string, text: string) => void;
  reset: () => void;
}

export function useDrafts(example: string, token = ""): Drafts {
  const { current: own } = useRef({
    texts: new Map<string, string>(),
    timers: new Map<string, number>(),
    sent: Promise.resolve(),
  });
  const [resets, setResets] = useState(0);
  const [refusal, setRefusal] = useState<string>();

  /** One at a time, so that an older text cannot overtake a newer one. */
  function send(method: string, name?: string, body?: string): void {
    own.sent = own.sent
      .then(() => fetch(editUrl(example, name), { method, body, headers: { [TOKEN_HEADER]: token } }))
      .then(async (response) => setRefusal(response.ok ? undefined : await response.text()))
      .catch(() => setRefusal("The edit was not built, because the server does not answer."));
  }

  function edit(name: string, text: string): void {
    own.texts.set(name, text);
    clearTimeout(own.timers.get(name));
    own.timers.set(
      name,
      setTimeout(() => send("PUT", name, text), QUIET_MS),
    );
  }

  function reset(): void {
    for (const timer of own.timers.values()) clearTimeout(timer);
    own.texts.clear();
    setResets(resets + 1);
    send("DELETE");
  }

  return { texts: own.texts, resets, refusal, edit, reset };
}
