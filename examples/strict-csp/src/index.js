import "./page.css";

const show = (id, value) =>
  (document.getElementById(id).textContent = value);
let violations = 0;

document.addEventListener("securitypolicyviolation", () =>
  show("violations", ++violations),
);
show("policy", document.querySelector("meta[http-equiv]").content);
show("tags", document.querySelectorAll("style").length);
show("adopted", document.adoptedStyleSheets.length);
