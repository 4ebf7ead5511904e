import notes from "./release-notes.txt";

document.querySelector("pre").textContent = notes;
