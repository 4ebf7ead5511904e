import { fromFetch } from "rxjs/fetch";

const select = document.querySelector("select");

fromFetch("main.js.map", {
  selector: (response) => response.json(),
}).subscribe(({ sources, sourcesContent }) => {
  sources.forEach((source, index) => {
    if (source.endsWith(".ts")) {
      select.add(
        new Option(source.split("/node_modules/").pop(), index),
      );
    }
  });
  select.onchange = () => {
    document.querySelector("pre").textContent =
      sourcesContent[select.value];
  };
  select.onchange();
});
