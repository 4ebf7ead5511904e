/** Runs a job when its place is free. A job that has to wait for another job can give up its place early with `leave`. */
export type Queue = <Result>(job: (leave: () => void) => Promise<Result>) => Promise<Result>;

/** A first-in, first-out queue. It is state, so keep it in a lifetime: `perCompiler(() => createQueue())`. */
export function createQueue(concurrency = 1): Queue {
  const waiting: (() => void)[] = [];
  let running = 0;
  return async (job) => {
    if (running < concurrency) running++;
    else await new Promise<void>((resolve) => waiting.push(resolve));
    let hasLeft = false;
    const leave = (): void => {
      if (hasLeft) return;
      hasLeft = true;
      const next = waiting.shift();
      if (next) next();
      else running--;
    };
    try {
      return await job(leave);
    } finally {
      leave();
    }
  };
}
