import { describe } from "./walk.js";

document.querySelector("h1").textContent = describe(
  { stops: ["Mill", "Ford"] },
  "Inn",
);
document.querySelector("pre").textContent = describe.toString();
