import "./page.css";

document
  .querySelector("button")
  .addEventListener("click", async () => {
    const { ticket } = await import(
      /* webpackChunkName: "ticket" */ "./ticket.js"
    );
    document.querySelector("main").append(ticket);
  });
