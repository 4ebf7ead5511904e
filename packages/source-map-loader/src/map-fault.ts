/**
 * A map or a source that cannot be used, which does not stop the build. Configs hide these warnings by their
 * wording, so it starts as source-map-loader's does.
 */
export class MapFault extends Error {
  constructor(subject: string, cause: string) {
    super(`Failed to parse source map${subject}: ${cause}`);
  }
}

const QUOTED_LENGTH = 200;

/** The subject of a fault, from a URL or a path. An inline map can be megabytes long. */
export function from(url: string): string {
  return ` from '${url.length > QUOTED_LENGTH ? `${url.slice(0, QUOTED_LENGTH / 4)}…` : url}'`;
}

/** For a `catch` that is to let crashes through. */
export function asFault(error: unknown): MapFault {
  if (error instanceof MapFault) return error;
  throw error;
}
