/** Runs one render, and gives its result with the tags of the loaded sheets and of the lazy ones that it used. */
export function collectStyles<Result>(
  render: () => Result | Promise<Result>,
  options?: { nonce?: string },
): Promise<{ result: Result; tags: string }>;
