import "./page.css";
import night from "./night.theme.css";
import ocean from "./ocean.theme.css";
import paper from "./paper.theme.css";

const themes = { ocean, paper, night };
let current = ocean.use();

document.addEventListener("change", ({ target }) => {
  current.unuse();
  current = themes[target.value].use();
});
