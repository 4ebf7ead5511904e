// Misspell one of these, and the build fails.
import { featured, plan, title } from "./plan.module.css";

function createCard(name: string, className: string): HTMLElement {
  const card = Object.assign(document.createElement("article"), {
    className,
  });
  card.append(
    Object.assign(document.createElement("h2"), {
      className: title,
      textContent: name,
    }),
    Object.assign(document.createElement("code"), {
      textContent: className,
    }),
  );
  return card;
}

document
  .querySelector("main")
  ?.append(createCard("Solo", plan), createCard("Team", featured));
