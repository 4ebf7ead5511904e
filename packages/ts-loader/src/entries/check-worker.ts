// Runs a session on a thread of its own. Between requests it checks ahead, one file at a time.
import { parentPort, workerData } from "node:worker_threads";
import { Diagnostic, messageOf } from "@loadwright/loader-kit";
import { LocalSession, type SessionSettings } from "../compiler/session.ts";
import type { Answer, Request } from "../worker-session.ts";

function serve(): void {
  let session: LocalSession | undefined;
  let openRequests = 0;
  let nextStep: NodeJS.Immediate | undefined;

  function checkAhead(): void {
    nextStep = undefined;
    if (openRequests === 0 && session?.checkAhead()) nextStep = setImmediate(checkAhead);
  }

  function run(request: Request): Promise<unknown> {
    session ??= new LocalSession(workerData as SessionSettings);
    if (request.method === "open") return session.open();
    return request.method === "compile" ? session.compile(request.input) : session.check(request.input);
  }

  async function answer(request: Request & { id: number }): Promise<Answer> {
    const { id } = request;
    try {
      return { id, result: await run(request) };
    } catch (error) {
      return error instanceof Diagnostic ? { id, message: messageOf(error) } : { id, crash: error };
    }
  }

  parentPort!.on("message", (request: Request & { id: number }) => {
    openRequests++;
    void answer(request).then((reply) => {
      // oxlint-disable-next-line unicorn/require-post-message-target-origin -- a port has no origin
      parentPort!.postMessage(reply);
      openRequests--;
      if (request.method === "compile") nextStep ??= setImmediate(checkAhead);
    });
  });
}

serve();
