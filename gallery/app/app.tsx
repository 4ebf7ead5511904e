import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { CATALOG_URL, type Bundler, type Catalog } from "./api.ts";
import { DocPage } from "./doc-page.tsx";
import docs from "./docs.generated.js";
import { ExamplePage } from "./example-page.tsx";
import { routeOf, useHash } from "./route.ts";
import { Sidebar } from "./sidebar.tsx";
import { useChanges, useJson, type Changes } from "./use-server.ts";

function Pages({ catalog, changes }: { catalog: Catalog; changes: Changes }): VNode {
  const route = routeOf(useHash(), catalog.examples, docs);
  const main = useRef<HTMLElement>(null);
  const lastBundler = useRef<Bundler>("webpack");
  if (!route) return <p class="notice error">There is no example in examples/.</p>;
  if ("selection" in route) lastBundler.current = route.selection.bundler;
  const shown = "doc" in route ? route.doc : route.example;

  return (
    <div class="app">
      <button class="skip" onClick={() => main.current?.focus()}>
        Skip to the content
      </button>
      <Sidebar examples={catalog.examples} docs={docs} current={shown} bundler={lastBundler.current} />
      <main ref={main} tabIndex={-1}>
        {changes.hasStopped && (
          <p class="notice warning stopped" role="alert">
            The server has stopped. Run <code>npm start</code> again, and this page will reconnect.
          </p>
        )}
        {route.unknown && (
          <p class="notice warning unknown" role="alert">
            The link names the {route.unknown}, which does not exist. This is “{shown.title}” instead.
          </p>
        )}
        {"doc" in route ? (
          <DocPage key={shown.id} {...route} docs={docs} examples={catalog.examples} />
        ) : (
          <ExamplePage key={shown.id} {...route} catalog={catalog} revision={changes.byExample[shown.id] ?? 0} />
        )}
      </main>
    </div>
  );
}

export function App(): VNode | null {
  const [catalog, setCatalog] = useState<Catalog>();
  const changes = useChanges(catalog?.server !== undefined);
  const { answer } = useJson<Catalog>(CATALOG_URL, changes.total);
  useEffect(() => setCatalog((known) => answer?.value ?? known), [answer]);
  if (catalog) return <Pages catalog={catalog} changes={changes} />;
  return answer?.error ? <p class="notice error">{answer.error}</p> : null;
}
