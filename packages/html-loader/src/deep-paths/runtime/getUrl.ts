interface UrlOptions {
  hash?: string;
  maybeNeedQuotes?: boolean;
}

/** For code that other tools generate. html-loader 5 passes `maybeNeedQuotes` by itself, and earlier ones in an object. */
export default function getUrl(imported: unknown, options?: UrlOptions | boolean): unknown {
  if (!imported) return imported;
  const exported = imported as { __esModule?: boolean; default?: unknown };
  const settings: UrlOptions = options && options !== true ? options : { maybeNeedQuotes: options };
  const url = String(exported.__esModule ? exported.default : imported) + (settings.hash || "");
  return settings.maybeNeedQuotes && /[\t\n\f\r "'=<>`]/.test(url) ? '"' + url + '"' : url;
}
