import "./badges/styleTag.css";
import "./badges/singletonStyleTag.css";
import "./badges/autoStyleTag.css";
import "./badges/adoptedStyleSheet.css";
import "./badges/linkTag.css";
import lazyStyleTag from "./badges/lazyStyleTag.css";
import lazySingletonStyleTag from "./badges/lazySingletonStyleTag.css";
import lazyAutoStyleTag from "./badges/lazyAutoStyleTag.css";
import lazyAdoptedStyleSheet from "./badges/lazyAdoptedStyleSheet.css";

const lazySheets = {
  lazyStyleTag,
  lazySingletonStyleTag,
  lazyAutoStyleTag,
  lazyAdoptedStyleSheet,
};

function countSheets() {
  const count = (selector) =>
    document.querySelectorAll(selector).length;
  document.querySelector("output").textContent =
    `In the page: ${count("style")} style, ${count("link")} link, ${document.adoptedStyleSheets.length} adopted`;
}

document.addEventListener("change", ({ target }) => {
  if (target.checked) lazySheets[target.name].use();
  else lazySheets[target.name].unuse();
  countSheets();
});
countSheets();
