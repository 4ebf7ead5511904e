import { useEffect, useState } from "preact/hooks";
import { CATALOG_URL } from "./api.ts";

export interface Changes {
  total: number;
  byExample: Record<string, number>;
  hasStopped: boolean;
}

const RETRY_MS = 2000;

function reloadOnceServed(): void {
  setTimeout(() => void fetch(CATALOG_URL).then(() => location.reload(), reloadOnceServed), RETRY_MS);
}

/** Counts the edits that the server has seen. The static site has no server. */
export function useChanges(hasServer: boolean): Changes {
  const [changes, setChanges] = useState<Changes>({ total: 0, byExample: {}, hasStopped: false });
  useEffect(() => {
    if (!hasServer) return;
    const socket = new WebSocket(new URL("changes", location.href).href.replace("http", "ws"));
    socket.onmessage = ({ data: id }: MessageEvent<string>) => {
      setChanges((old) => ({ ...old, total: old.total + 1, byExample: { ...old.byExample, [id]: old.total + 1 } }));
    };
    socket.onclose = () => {
      setChanges((old) => ({ ...old, hasStopped: true }));
      reloadOnceServed();
    };
  }, [hasServer]);
  return changes;
}

export interface Answer<Value> {
  url: string;
  revision: number;
  value?: Value;
  /** Why there is no value. */
  error?: string;
}

/** Fetches again when `revision` changes. The last answer stays until the next is there, so that nothing jumps. */
export function useJson<Value>(url: string, revision: number): { answer?: Answer<Value>; loading: boolean } {
  const [answer, setAnswer] = useState<Answer<Value>>();
  useEffect(() => {
    let wanted = true;
    const load = async (): Promise<Value> => {
      const response = await fetch(url).catch(() => Promise.reject(new Error("The server does not answer.")));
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
