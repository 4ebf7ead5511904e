import "./page.css";
import { name, slogan } from "./brand.js";
import logo from "./logo.svg";

document.querySelector("img").src = logo;
document.querySelector("h1").textContent = name;
document.querySelector("p").textContent = slogan;
