// The child process of a Builder: answers each job with the result of a build.
import type { Answer, Built } from "./builder.ts";
import { chainsOf } from "./chains.ts";
import { compile, type Job } from "./compile.ts";
import { plainText } from "./messages.ts";
import { RecordChains } from "./record-chains.ts";

async function build(job: Job): Promise<Built> {
  const recorder = new RecordChains();
  const { failedModules, ...result } = await compile(job, [recorder]);
  return { ...result, chains: chainsOf(recorder.runs, job.dir, failedModules) };
}

function describe(error: unknown): string {
  // Node puts the place of a syntax error before the message, in the stack alone.
  if (error instanceof SyntaxError && error.stack) return error.stack.split("\n    at ")[0]!;
  return error instanceof Error ? error.message : String(error);
}

const send = (answer: Answer): void => void process.send?.(answer);

process.on("message", (job: Job) => {
  build(job).then(
    (result) => send({ result }),
    (error) => send({ failure: plainText(describe(error), job.dir) }),
  );
});
process.on("disconnect", () => process.exit());
