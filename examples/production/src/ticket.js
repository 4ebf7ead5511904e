import "./ticket.css";

export const ticket = document.createElement("p");
ticket.className = "ticket";
ticket.textContent =
  "This ticket and its stylesheet were fetched just now.";
