export const USUAL_OUTPUT = new Set(["dist", "build", "out", "output", "bundle", "bundles", "packs", "www"]);

/** These hold output beside the project's own files. */
export const SERVED = new Set(["public", "static", "web", "wwwroot"]);
