// An edit can run code at build time, and any site that the user visits can send requests to localhost.
// These checks tell the gallery's own page from such a site.
import { timingSafeEqual } from "node:crypto";
import type { IncomingMessage } from "node:http";
import { TOKEN_HEADER } from "../app/api.ts";

/** Any port, because a tunnel may forward another one. */
const LOCAL_HOST = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i;

/** A site that points its own name at this machine could read the token, but its requests carry that name. */
export const hasLocalHost = ({ headers }: IncomingMessage): boolean => LOCAL_HOST.test(headers.host ?? "");

export function hasOwnOrigin(request: IncomingMessage): boolean {
  return hasLocalHost(request) && request.headers.origin === `http://${request.headers.host}`;
}

export function hasToken({ headers }: IncomingMessage, token: string): boolean {
  const [given, wanted] = [Buffer.from(String(headers[TOKEN_HEADER])), Buffer.from(token)];
  return given.length === wanted.length && timingSafeEqual(given, wanted);
}
