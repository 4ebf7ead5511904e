import template from "./trip.html";

const trips = [
  { day: "Saturday", places: 4 },
  { day: "Sunday", places: 9 },
];

const fillIn = (trip) =>
  template.replace(/\{\{ (\w+) \}\}/g, (_, name) => trip[name]);
document.querySelector("main").innerHTML = trips
  .map(fillIn)
  .join("");
