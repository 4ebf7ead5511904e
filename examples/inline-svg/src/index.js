import day from "./day.svg";
import night from "./night.svg";

document.querySelector("figure").innerHTML = day + night;
document.querySelector("pre").textContent = night;
