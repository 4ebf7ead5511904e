import { renderApp, setNight } from "./app.js";

function showCount() {
  const count = document.querySelectorAll("style").length;
  document.querySelector("#count").textContent =
    `Style tags: ${count}`;
}

document.body.innerHTML = renderApp();
showCount();

let isNight = true;
document.querySelector("button").onclick = ({ target }) => {
  setNight((isNight = !isNight));
  target.textContent = `${isNight ? "Leave" : "Return to"} the night theme`;
  showCount();
};
