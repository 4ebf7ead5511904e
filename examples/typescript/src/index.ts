import { Grade, hoursFor, type Trail } from "./trail";

const ridge: Trail = {
  name: "The ridge",
  kilometres: 12,
  grade: Grade.Steep,
};

document.querySelector("h1")!.textContent =
  `${ridge.name} takes ${hoursFor(ridge)} hours`;
document.querySelector("pre")!.textContent = hoursFor.toString();
