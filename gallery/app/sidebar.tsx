import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Bundler, Doc, Example } from "./api.ts";
import logo from "./logo.svg";
import { hashOfDoc, hashOfExample } from "./route.ts";
import { search } from "./search.ts";

type Page = Example | Doc;

interface Props {
  examples: Example[];
  docs: Doc[];
  current: Page;
  bundler: Bundler;
}

/**
 * A list of links on a wide screen, and a menu on a narrow one. A search shows its results as a list on both.
 * On a narrow screen that list covers the page, so it closes once a result is chosen.
 */
export function Sidebar({ examples, docs, current, bundler }: Props): VNode {
  const [query, setQuery] = useState("");
  const [hasChosen, setHasChosen] = useState(false);
  const isSearching = query.trim() !== "";
  const all = [...Map.groupBy<string, Page>([...examples, ...docs], ({ group }) => group)];
  const results: [string, Page[]][] = [
    ["Examples", search(examples, query)],
    ["Manual and READMEs", search(docs, query)],
  ];
  const groups = isSearching ? results.filter(([, members]) => members.length > 0) : all;
  const linkTo = (page: Page): string => ("file" in page ? hashOfDoc(page.id) : hashOfExample(page, bundler));

  function openFirst(event: Event): void {
    event.preventDefault();
    const first = groups[0]?.[1][0];
    if (!isSearching || !first) return;
    location.hash = linkTo(first);
    setHasChosen(true);
  }

  return (
    <header class={isSearching && !hasChosen ? "sidebar searching" : "sidebar"}>
      <a class="brand" href="#/">
        <img src={logo} width={28} height={28} alt="" />
        Loadwright
      </a>
      <p class="tagline">Drop-in loaders for webpack and Rspack</p>
      <select aria-label="Page" onChange={({ currentTarget }) => (location.hash = currentTarget.value)}>
        {all.map(([group, members]) => (
          <optgroup key={group} label={group}>
            {members.map((page) => (
              <option key={page.id} value={linkTo(page)} selected={page === current}>
                {page.title}
              </option>
            ))}
          </optgroup>
        ))}
      </select>
      <form role="search" onSubmit={openFirst}>
        <input
          type="search"
          aria-label="Search"
          placeholder="Loader, option or word"
          value={query}
          onFocus={() => setHasChosen(false)}
          onInput={({ currentTarget }) => {
            setQuery(currentTarget.value);
            setHasChosen(false);
          }}
        />
      </form>
      <nav aria-label="Pages">
        {groups.map(([group, members]) => (
          <div key={group} role="group" aria-label={group}>
            <p class="group-name" aria-hidden="true">
              {group}
            </p>
            {members.map((page) => (
              <a
                key={page.id}
                href={linkTo(page)}
                aria-current={page === current ? "page" : undefined}
                onClick={() => setHasChosen(true)}
              >
                {page.title}
              </a>
            ))}
          </div>
        ))}
        {groups.length === 0 && (
          <p class="tagline" role="alert">
            No page mentions “{query.trim()}”.
          </p>
        )}
      </nav>
    </header>
  );
}
