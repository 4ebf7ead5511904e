import "./page.css";
import small from "./images/compass.svg";
import large from "./images/dunes.jpg";

for (const [id, url] of Object.entries({ small, large })) {
  document.querySelector(`#${id} img`).src = url;
  document.querySelector(`#${id} code`).textContent = url;
}
