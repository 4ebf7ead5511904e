/** An asset's URL as it is written into CSS. */
export function assetUrl(asset: unknown, suffix: string, needsQuotes?: boolean): string {
  // Some loaders export a URL in quotes.
  var text = String(asset).replace(/^["'](.*)["']$/, "$1");
  // The "?" of "?#iefix" would become a part of inlined data.
  text = (text + (text.indexOf("data:") === 0 ? suffix.replace(/^\?/, "") : suffix)).replace(/[^ -~]+/g, encodeURI);
  return needsQuotes || /["'() \\]|%20/.test(text) ? JSON.stringify(text) : text;
}
