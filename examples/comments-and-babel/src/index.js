import { total } from "./basket.js";

const cents = total([{ cents: 450, count: 3 }, { cents: 1200 }], {
  cents: 300,
});
document.querySelector("output").textContent =
  `$${(cents / 100).toFixed(2)}`;
document.querySelector("pre").textContent = total.toString();
