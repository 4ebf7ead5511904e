import "./page.css";
import * as coffee from "./pages/coffee.md";
import * as sourdough from "./pages/sourdough.md";

const select = (selector) => document.querySelector(selector);
const create = (tag, properties) =>
  Object.assign(document.createElement(tag), properties);

function show({ default: html, frontMatter, toc }) {
  select("h1").textContent = frontMatter.title;
  select("#summary").textContent = frontMatter.summary;
  select("article").innerHTML = html;
  select("#contents").replaceChildren(
    ...toc.map(({ id, text }) =>
      create("a", { href: `#${id}`, textContent: text }),
    ),
  );
}

const pages = { sourdough, coffee };

for (const [name, { frontMatter }] of Object.entries(pages)) {
  select("#pages").append(
    create("a", {
      href: `?page=${name}`,
      textContent: frontMatter.title,
    }),
  );
}
show(
  pages[new URLSearchParams(location.search).get("page")] ??
    sourdough,
);
