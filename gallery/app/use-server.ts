import { useEffect, useState } from "preact/hooks";

interface Edits {
  total: number;
  byExample: Record<string, number>;
  connected: boolean;
}

const RETRY_MS = 2000;

function reloadOnceServed(): void {
  setTimeout(() => void fetch("examples.json").then(() => location.reload(), reloadOnceServed), RETRY_MS);
}

/** Counts the edits that the server has seen. */
export function useEdits(): Edits {
  const [edits, setEdits] = useState<Edits>({ total: 0, byExample: {}, connected: true });
  useEffect(() => {
    const changes = new WebSocket(new URL("changes", location.href).href.replace("http", "ws"));
    changes.onmessage = ({ data: id }: MessageEvent<string>) => {
      setEdits((old) => ({ ...old, total: old.total + 1, byExample: { ...old.byExample, [id]: old.total + 1 } }));
    };
    changes.onclose = () => {
      setEdits((old) => ({ ...old, connected: false }));
      reloadOnceServed();
    };
  }, []);
  return edits;
}

export interface Answer<Value> {
  url: string;
  revision: number;
  value?: Value;
  error?: string;
}

/** Fetches again when `revision` changes. The last answer stays until the next is there, so that nothing jumps. */
export function useJson<Value>(url: string, revision: number): { answer?: Answer<Value>; loading: boolean } {
  const [answer, setAnswer] = useState<Answer<Value>>();
  useEffect(() => {
    let wanted = true;
    const load = async (): Promise<Value> => {
      const response = await fetch(url);
      if (!response.ok) throw new Error(await response.text());
      return (await response.json()) as Value;
    };
    load().then(
      (value) => wanted && setAnswer({ url, revision, value }),
      (error: Error) => wanted && setAnswer({ url, revision, error: error.message }),
    );
    return () => {
      wanted = false;
    };
  }, [url, revision]);
  return { answer, loading: answer?.url !== url || answer.revision !== revision };
}
