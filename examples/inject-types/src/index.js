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
  const tags = document.querySelectorAll(
    "style:not(#layout)",
  ).length;
  const links = document.querySelectorAll("link").length;
  const adopted = document.adoptedStyleSheets.length;
  document.querySelector("output").textContent =
    `Added to the page: ${tags} style, ${links} link, ${adopted} adopted`;
}

document.addEventListener("change", ({ target }) => {
  if (target.checked) lazySheets[target.name].use();
  else lazySheets[target.name].unuse();
  countSheets();
});
countSheets();
