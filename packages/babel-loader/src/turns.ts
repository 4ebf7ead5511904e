let lastTurn: Promise<void> = Promise.resolve();

/**
 * Starts a run once the one before it is done, or has to wait for something. Babel's asynchronous API pauses at each
 * plugin, so files that start together would all be in memory at once.
 */
export async function inTurn<Result>(run: () => Promise<Result>): Promise<Result> {
  const previous = lastTurn;
  let passOn!: () => void;
  lastTurn = new Promise((resolve) => (passOn = resolve));
  await previous;
  const whenWaiting = setImmediate(passOn);
  try {
    return await run();
  } finally {
    clearImmediate(whenWaiting);
    passOn();
  }
}
