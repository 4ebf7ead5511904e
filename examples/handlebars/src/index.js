import drink from "./drink.hbs";

document.querySelector("button").onclick = () => {
  const markup = drink({ name: "Espresso", cents: 210 });
  document
    .querySelector("ul")
    .insertAdjacentHTML("beforeend", markup);
};
