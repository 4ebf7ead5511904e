/** The comment that carries a source map, on a line of its own. */
export function mapComment(map: object): string {
  var data = btoa(unescape(encodeURIComponent(JSON.stringify(map))));
  return "\n/*# sourceMappingURL=data:application/json;charset=utf-8;base64," + data + " */";
}
