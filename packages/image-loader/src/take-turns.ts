/** Node has four threads for sharp's work, and the bundler needs one of them to read files. */
const AT_ONCE = 3;

let running = 0;
const waiting: (() => void)[] = [];

/** The bundler starts every image together. Decoded, all of them at once would not fit in memory. */
export async function takeTurn<Result>(work: () => Promise<Result>): Promise<Result> {
  if (running < AT_ONCE) running++;
  else await new Promise<void>((resolve) => waiting.push(resolve));
  try {
    return await work();
  } finally {
    const next = waiting.shift();
    if (next) next();
    else running--;
  }
}
