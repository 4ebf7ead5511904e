type Task = () => unknown;

const tasks = new Set<Task>();

/** Returns a function that does the task early. It is done only once. */
export function onCleanUp(task: Task): () => Promise<void> {
  tasks.add(task);
  return async () => {
    if (tasks.delete(task)) await task();
  };
}

/** Closes every watcher, page, server and browser, and deletes every fixture. Call it after a file's tests. */
export async function cleanUp(): Promise<void> {
  for (const task of [...tasks].reverse()) if (tasks.delete(task)) await task();
}
