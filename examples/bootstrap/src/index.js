import "bootstrap/dist/css/bootstrap.css";
import "@fortawesome/fontawesome-free/css/fontawesome.css";
import "@fortawesome/fontawesome-free/css/solid.css";
import "./page.css";
import dunes from "./images/dunes.jpg";
import forest from "./images/forest.jpg";
import logo from "./images/logo.svg";
import ridge from "./images/ridge.jpg";
import notes from "./notes.txt";

const images = { logo, ridge, dunes, forest };
for (const id in images)
  document.getElementById(id).src = images[id];
document.getElementById("notes").textContent = notes;

if (matchMedia("(prefers-color-scheme: dark)").matches) {
  document.documentElement.dataset.bsTheme = "dark";
}
