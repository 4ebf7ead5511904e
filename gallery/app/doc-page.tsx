import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Doc, Example } from "./api.ts";
import type { LoadableDoc } from "./docs.generated.js";
import { hashOfDoc, hashOfExample } from "./route.ts";

interface Props {
  doc: Doc;
  heading: string | undefined;
  docs: LoadableDoc[];
  examples: Example[];
}

/** Where a link between the repository's files leads in the gallery. Undefined for a file that is not shown. */
function hashOfLink(href: string, { doc, docs, examples }: Props): string | undefined {
  const { pathname, hash } = new URL(href, `file:///${doc.file}`);
  const file = pathname.slice(1).replace(/\/$/, "");
  const target = docs.find((one) => one.file === file || one.file === `${file}/README.md`);
  if (target) return hashOfDoc(target.id, hash.slice(1));
  const example = file === "examples" ? examples[0] : examples.find(({ id }) => file === `examples/${id}`);
  return example && hashOfExample(example, "webpack");
}

function withGalleryLinks(html: string, props: Props): string {
  const template = Object.assign(document.createElement("template"), { innerHTML: html });
  for (const link of template.content.querySelectorAll("a[href]")) {
    const href = link.getAttribute("href") ?? "";
    const target = URL.canParse(href) ? href : hashOfLink(href, props);
    if (target) link.setAttribute("href", target);
    else link.replaceWith(...link.childNodes);
  }
  // What scrolls sideways must be within the keyboard's reach.
  for (const wide of template.content.querySelectorAll("pre, table")) wide.setAttribute("tabindex", "0");
  return template.innerHTML;
}

export function DocPage(props: Props): VNode {
  const { doc, docs, heading } = props;
  const [html, setHtml] = useState<string>();
  useEffect(() => {
    document.title = `${doc.title} · Loadwright`;
    void docs
      .find(({ id }) => id === doc.id)
      ?.load()
      .then(
        (loaded) => setHtml(withGalleryLinks(loaded.default, props)),
        () => setHtml('<p class="notice error">This page could not be loaded.</p>'),
      );
  }, [doc.id]);
  useEffect(() => {
    const target = heading && document.getElementById(heading);
    if (target) target.scrollIntoView();
    else scrollTo(0, 0);
  }, [html, heading]);
  return <article class="doc" aria-busy={html === undefined} dangerouslySetInnerHTML={{ __html: html ?? "" }} />;
}
