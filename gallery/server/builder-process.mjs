// The child process of a Builder: answers each job with the result of a build.
import { chainsOf } from "./chains.mjs";
import { compile } from "./compile.mjs";
import { RecordChains } from "./record-chains.mjs";

async function build(job) {
  const recorder = new RecordChains();
  const result = await compile({ ...job, plugins: [recorder] });
  return { ...result, chains: chainsOf(recorder.runs, job.dir) };
}

function describe(error) {
  // Node puts the place of a syntax error before the message, in the stack alone.
  return error instanceof SyntaxError ? error.stack.split("\n    at ")[0] : String(error?.message ?? error);
}

process.on("message", (job) => {
  build(job).then(
    (result) => process.send({ result }),
    (error) => process.send({ failure: describe(error) }),
  );
});
process.on("disconnect", () => process.exit());
