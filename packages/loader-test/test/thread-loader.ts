/** Without `poolRespawn`, a pool that has been idle hands all later files to the main thread, and a test proves nothing. */
export const THREAD_LOADER = { loader: "thread-loader", options: { workers: 1, poolTimeout: 2000, poolRespawn: true } };
