import { collectStyles } from "@loadwright/style-loader/server";
import { renderApp } from "./app.js";

export default async function renderPage() {
  const { result, tags } = await collectStyles(renderApp);
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>Styles on a server</title>
    ${tags}
  </head>
  <body>${result}</body>
</html>`;
}
