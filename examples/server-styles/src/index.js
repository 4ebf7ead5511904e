import { leaveNight, renderApp } from "./app.js";

function showCount() {
  const count = document.querySelectorAll("style").length;
  document.querySelector("#count").textContent =
    `Style tags: ${count}`;
}

document.body.innerHTML = renderApp();
showCount();
document.querySelector("button").addEventListener("click", () => {
  leaveNight();
  showCount();
});
