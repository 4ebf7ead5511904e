import "./page.css";
import night from "./night.theme.css";
import ocean from "./ocean.theme.css";
import paper from "./paper.theme.css";

const themes = { ocean, paper, night };
let current = ocean.use();

function showChosen() {
  const { value } = document.querySelector(":checked");
  current.unuse();
  current = themes[value].use();
}

document.addEventListener("change", showChosen);
// After Back, the browser restores the choice without a change event.
addEventListener("pageshow", () => setTimeout(showChosen));
